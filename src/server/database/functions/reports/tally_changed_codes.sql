-- Keeps the tallies 'left', 'paid' and 'withdrawn' of each batch, as codes change state.
CREATE OR REPLACE FUNCTION tally_changed_codes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT state_of(paid), batch, prize, pg_backend_pid(), sum(change) FROM (
    SELECT paid, batch, prize, 1 AS change FROM new_rows
    UNION ALL SELECT paid, batch, prize, -1 FROM old_rows) AS moved
  GROUP BY 1, 2, 3
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_changed AFTER UPDATE ON codes REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
FOR EACH STATEMENT EXECUTE FUNCTION tally_changed_codes();
