-- Why a prize cannot be issued to one who has room for it. Call it only once that has happened.
CREATE OR REPLACE FUNCTION shortage_of(p_prize text, p_terms jsonb, p_day text)
RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  RETURN CASE
    WHEN EXISTS (SELECT FROM switches WHERE kind = 'off' AND target = p_prize) THEN 'off'
    WHEN stock_left(p_prize, p_terms - 'dailyStock', p_day) = 0
      THEN coalesce(p_terms->>'stockReason', 'stock')
    WHEN stock_left(p_prize, p_terms, p_day) = 0
      THEN coalesce(p_terms->>'dailyStockReason', 'daily-stock')
    WHEN EXISTS (SELECT FROM codes WHERE prize = p_prize AND paid IS NULL) THEN 'withdrawn'
    ELSE 'no-codes' END;
END $$;
