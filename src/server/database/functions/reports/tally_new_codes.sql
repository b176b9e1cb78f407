-- Keeps the tallies 'left', 'paid' and 'withdrawn' of each batch, as codes come and go.
CREATE OR REPLACE FUNCTION tally_new_codes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT state_of(paid), batch, prize, pg_backend_pid(), count(*) * TG_ARGV[0]::integer
  FROM changed GROUP BY 1, 2, 3
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_added AFTER INSERT ON codes REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_new_codes('1');

CREATE OR REPLACE TRIGGER tally_deleted AFTER DELETE ON codes REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_new_codes('-1');
