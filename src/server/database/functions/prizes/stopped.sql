-- For each player, the switch that keeps them from playing and winning: 'blocked', 'paused' or null.
CREATE OR REPLACE FUNCTION stopped(p_players text[]) RETURNS text[] LANGUAGE plpgsql AS $$
BEGIN
  RETURN ARRAY(
    SELECT coalesce(
      (SELECT kind FROM switches WHERE kind = 'blocked' AND target = player),
      (SELECT 'paused' FROM pauses WHERE ended_at IS NULL))
    FROM unnest(p_players) AS player);
END $$;
