-- Adds to the tally "by <day, game or source> <visits, players, signUps or wins>". Its prize is the
-- day, game or source, or '' if that is not known.
CREATE OR REPLACE FUNCTION count_step(p_step text, p_by text, p_name text, p_count bigint)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tallies AS own
  VALUES ('by ' || p_by || ' ' || p_step, 0, coalesce(p_name, ''), pg_backend_pid(), p_count)
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
END $$;
