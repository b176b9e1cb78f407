-- For each player, the switch that keeps them from playing and winning: 'blocked', 'paused' or null.
-- With p_by_address, a block also stops the blocked player's kin. Nothing else pays heed to blocks.
CREATE OR REPLACE FUNCTION stopped(p_players text[], p_by_address boolean)
RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  stops text[] := ARRAY(
    SELECT coalesce(
      (SELECT kind FROM switches WHERE kind = 'blocked' AND target = player),
      (SELECT 'paused' FROM pauses WHERE ended_at IS NULL))
    FROM unnest(p_players) AS player);
BEGIN
  IF NOT p_by_address THEN RETURN stops; END IF;
  IF NOT EXISTS (SELECT FROM switches WHERE kind = 'blocked') THEN RETURN stops; END IF;
  FOR nth IN 1 .. cardinality(p_players) LOOP
    PERFORM FROM unnest(kin_of(p_players[nth])) AS kin JOIN switches ON kind = 'blocked' AND target = kin;
    IF FOUND THEN stops[nth] := 'blocked'; END IF;
  END LOOP;
  RETURN stops;
END $$;
