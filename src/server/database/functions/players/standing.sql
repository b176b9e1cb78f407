-- A player's plays and shares of one day, their wallet and their claims. 'kin' is what the others
-- with their address have used of that day, and null until the player has signed up.
CREATE OR REPLACE FUNCTION standing(p_player text, p_day text) RETURNS json LANGUAGE plpgsql AS $$
BEGIN
  RETURN (
    SELECT json_build_object(
      'plays', coalesce(max(plays), 0),
      'shares', coalesce(max(shares), 0),
      'wallet', ARRAY(SELECT content FROM vouchers WHERE player = p_player ORDER BY id DESC),
      'claims', ARRAY(SELECT content FROM claims WHERE player = p_player),
      'paused', EXISTS (SELECT FROM pauses WHERE ended_at IS NULL),
      'kin', (SELECT to_json(kin_day(p_player, p_day)) FROM sign_ups WHERE player = p_player LIMIT 1))
    FROM player_days WHERE player = p_player AND day = p_day);
END $$;
