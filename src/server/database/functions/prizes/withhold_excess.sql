-- Of vouchers whose codes nobody has seen, marks those that would take their address past a prize's
-- perPlayer in p_caps, or that a run won on a day whose plays the address had used up.
CREATE OR REPLACE FUNCTION withhold_excess(p_ids bigint[], p_caps jsonb, p_per_day bigint, p_share_bonus bigint)
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  won vouchers;
  kin text[];
BEGIN
  FOR won IN SELECT * FROM vouchers WHERE id = ANY (p_ids) ORDER BY id LOOP
    kin := kin_of(won.player);
    CONTINUE WHEN kin = '{}';
    UPDATE vouchers SET content = content || '{"withheld": true}' WHERE id = won.id AND (
      coalesce((p_caps->>won.prize)::bigint, 1) <= (
        SELECT count(*) FROM vouchers
        WHERE player = ANY (kin || won.player) AND prize = won.prize AND NOT content ? 'withheld'
          AND (id < won.id OR id <> ALL (p_ids)))
      OR is_run(won.cause) AND (
        SELECT p_per_day + least(sum(shares), p_share_bonus) <= sum(plays) FILTER (WHERE player <> won.player) + (
          SELECT count(*) FROM vouchers
          WHERE player = won.player AND day = won.day AND id < won.id AND is_run(cause))
        FROM player_days WHERE player = ANY (kin || won.player) AND day = won.day));
  END LOOP;
END $$;
