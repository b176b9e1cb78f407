-- What a player's kin have used of a day.
CREATE OR REPLACE FUNCTION kin_day(p_player text, p_day text, OUT plays bigint, OUT shares bigint)
LANGUAGE plpgsql STABLE SET enable_seqscan = off SET jit = off AS $$
DECLARE
  kin text[] := kin_of(p_player);
BEGIN
  SELECT coalesce(sum(used.plays), 0), coalesce(sum(used.shares), 0) INTO plays, shares
  FROM player_days AS used WHERE player = ANY (kin) AND day = p_day;
END $$;
