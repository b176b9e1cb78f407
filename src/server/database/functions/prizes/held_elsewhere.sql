-- What counts against a prize's perPlayer beside the player's own vouchers: their claims, and the
-- vouchers of their kin. It is apart from pay_awards, since most finishes need neither.
CREATE OR REPLACE FUNCTION held_elsewhere(p_player text, p_prize text, p_claims boolean, p_kin boolean)
RETURNS bigint LANGUAGE plpgsql AS $$
DECLARE
  kin text[] := CASE WHEN p_kin THEN kin_of(p_player) ELSE '{}' END;
BEGIN
  IF kin = '{}' AND NOT p_claims THEN RETURN 0; END IF;
  RETURN (SELECT count(*) FROM claims WHERE p_claims AND player = p_player AND prize = p_prize)
    + (SELECT count(*) FROM vouchers WHERE player = ANY (kin) AND prize = p_prize AND NOT content ? 'withheld');
END $$;
