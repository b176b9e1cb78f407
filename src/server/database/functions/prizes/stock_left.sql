-- How many of a prize can still be issued on a day. Null if the terms set no limit.
CREATE OR REPLACE FUNCTION stock_left(p_prize text, p_terms jsonb, p_day text)
RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
  IF NOT p_terms ?| ARRAY['stock', 'dailyStock'] THEN RETURN NULL; END IF;
  RETURN (
    SELECT greatest(0, least(
      (p_terms->>'stock')::bigint - coalesce(sum(paid), 0),
      (p_terms->>'dailyStock')::bigint - coalesce(sum(paid) FILTER (WHERE day = p_day), 0)))
    FROM paid_counts WHERE prize = p_prize);
END $$;
