-- Connections come and go. Once they have left many rows, this sums them, and waits for nobody.
CREATE OR REPLACE FUNCTION fold_tallies() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT count(*) FROM tallies WHERE shard <> 0) < 1000 THEN RETURN; END IF;
  IF NOT pg_try_advisory_xact_lock(6, hashtext(current_schema())) THEN RETURN; END IF;
  WITH gone AS (
    DELETE FROM tallies WHERE ctid = ANY (ARRAY(
      SELECT ctid FROM tallies WHERE shard <> 0 FOR UPDATE SKIP LOCKED))
    RETURNING *)
  INSERT INTO tallies AS own SELECT kind, number, prize, 0, sum(count) FROM gone GROUP BY 1, 2, 3
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
END $$;
