-- Replaces some orders and their redemptions, and marks their vouchers as used or not.
CREATE OR REPLACE FUNCTION store_orders(p_keys bigint[], p_orders jsonb, p_redemptions jsonb)
RETURNS void LANGUAGE plpgsql
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  touched text[];
BEGIN
  DELETE FROM orders WHERE key = ANY (p_keys);
  INSERT INTO orders SELECT * FROM jsonb_populate_recordset(NULL::orders, p_orders);
  WITH gone AS (DELETE FROM redemptions WHERE order_key = ANY (p_keys) RETURNING code, shared)
  SELECT ARRAY(SELECT code FROM gone WHERE NOT shared) INTO touched;
  WITH added AS (
    INSERT INTO redemptions SELECT * FROM jsonb_populate_recordset(NULL::redemptions, p_redemptions)
    RETURNING code, shared)
  SELECT ARRAY(SELECT code FROM added WHERE NOT shared UNION SELECT unnest(touched)) INTO touched;

  UPDATE redemptions SET repeated = nth > 1
  FROM (
    SELECT order_key, place, repeated, row_number() OVER (PARTITION BY code ORDER BY at, label, order_key) AS nth
    FROM redemptions WHERE code = ANY (touched) AND NOT shared AND state = 'paid') AS uses
  WHERE uses.repeated <> (nth > 1)
    AND redemptions.order_key = uses.order_key AND redemptions.place = uses.place;
  UPDATE vouchers
  SET content = CASE WHEN content ? 'used' THEN content - 'used' ELSE content || '{"used": true}' END
  WHERE unique_code = ANY (touched) AND (content ? 'used') <> (
    SELECT count(*) > 0 FROM redemptions
    WHERE code = unique_code AND NOT shared AND coalesce(spent, state IN ('paid', 'refunded')));
END $$;
