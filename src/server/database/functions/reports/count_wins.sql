-- Counts up to p_most of the uncounted wins by game and source, or all for null, and gives how many.
CREATE OR REPLACE FUNCTION count_wins(p_most integer) RETURNS integer LANGUAGE plpgsql
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  due int8multirange;
  won record;
  total integer := 0;
BEGIN
  PERFORM pg_advisory_xact_lock(9, hashtext(current_schema()));
  SELECT ids INTO due FROM uncounted_wins;
  FOR won IN
    SELECT game, source, count(*), range_agg(int8range(page.id, page.id + 1)) AS ids
    FROM (
      SELECT found.* FROM unnest(due) AS gap, LATERAL (
        SELECT id, game, source FROM vouchers
        WHERE id >= lower(gap) AND id < coalesce(upper(gap), 9223372036854775807)
        ORDER BY id LIMIT p_most) AS found
      LIMIT p_most) AS page
    GROUP BY 1, 2
  LOOP
    PERFORM count_step('wins', 'game', won.game, won.count),
      count_step('wins', 'source', won.source, won.count);
    due := due - won.ids;
    total := total + won.count;
  END LOOP;
  UPDATE uncounted_wins SET ids = due WHERE total > 0;
  RETURN total;
END $$;
