-- Keeps the tally 'hour-wins' of each prize. Its number is hours since 1970.
CREATE OR REPLACE FUNCTION tally_wins() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT 'hour-wins', coalesce((content->'wonAt')::bigint / 3600000, 0), prize, pg_backend_pid(), count(*)
  FROM added GROUP BY 2, 3
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_added AFTER INSERT ON vouchers REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION tally_wins();
