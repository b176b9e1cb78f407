-- Moves what a guest has to an account, once. p_caps has each prize's perPlayer. A voucher stays with
-- the guest if it is beyond that, as does its run, or if its cause has paid the account already.
-- Nothing moves while either of the two is blocked.
CREATE OR REPLACE FUNCTION log_in(p_guest text, p_player text, p_name text, p_caps jsonb)
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  own_causes text[];
BEGIN
  -- Most have never played as a guest.
  IF NOT EXISTS (SELECT FROM runs WHERE player = p_guest)
    AND NOT EXISTS (SELECT FROM player_days WHERE player = p_guest)
    AND NOT EXISTS (SELECT FROM awards WHERE player = p_guest) THEN RETURN; END IF;
  PERFORM hold_players(ARRAY[p_guest, p_player], false);
  INSERT INTO logins SELECT p_guest, p_player, p_name
  WHERE array_position(stopped(ARRAY[p_guest, p_player], true), 'blocked') IS NULL
  ON CONFLICT DO NOTHING;
  IF NOT FOUND THEN RETURN; END IF;
  own_causes := ARRAY(SELECT cause FROM awards WHERE player = p_player);

  -- A run's key is its player's own, so it becomes guest/key. Any other cause is the same for all.
  UPDATE vouchers
  SET player = p_player, cause = CASE WHEN is_run(cause) THEN p_guest || '/' || cause ELSE cause END
  WHERE id = ANY (ARRAY(
    SELECT id FROM (
      SELECT id, prize, row_number() OVER (PARTITION BY prize ORDER BY id) AS nth
      FROM vouchers WHERE player = p_guest AND (is_run(cause) OR cause <> ALL (own_causes))) AS won
    WHERE nth + (SELECT count(*) FROM vouchers WHERE player = p_player AND prize = won.prize)
      <= coalesce((p_caps->>prize)::bigint, 1)));
  UPDATE runs SET player = p_player, key = p_guest || '/' || key
  WHERE player = p_guest AND key <> ALL (ARRAY(SELECT cause FROM vouchers WHERE player = p_guest));
  DELETE FROM claims WHERE player = p_guest AND NOT is_run(cause) AND cause = ANY (own_causes);
  UPDATE claims
  SET player = p_player, cause = CASE WHEN is_run(cause) THEN p_guest || '/' || cause ELSE cause END
  WHERE player = p_guest;
  WITH gone AS (DELETE FROM player_days WHERE player = p_guest RETURNING *)
  INSERT INTO player_days AS own (player, day, plays, shares, share_keys)
  SELECT p_player, day, plays, shares, share_keys FROM gone
  ON CONFLICT (player, day) DO UPDATE
  SET plays = own.plays + excluded.plays, shares = own.shares + excluded.shares,
    share_keys = own.share_keys || excluded.share_keys;
  -- A log-in must not bring a hidden entry back.
  PERFORM pass_on_bests(p_guest, p_player, p_name)
  WHERE NOT EXISTS (SELECT FROM switches WHERE kind = 'hidden' AND target = p_guest);
END $$;
