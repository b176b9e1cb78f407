-- Puts each run on its game's leaderboard, if it beats the player's best score.
CREATE OR REPLACE FUNCTION record_bests(p_due finish[]) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  WITH better AS (
    SELECT game, player, due.name, due.score, due.at, best.score AS beaten
    FROM unnest(p_due) AS due LEFT JOIN best_scores AS best USING (player, game)
    WHERE due.score > coalesce(best.score, 0)
  ), saved AS (
    INSERT INTO best_scores SELECT game, player, name, score, at FROM better
    ON CONFLICT (player, game) DO UPDATE
    SET name = excluded.name, score = excluded.score, scored_at = excluded.scored_at
  )
  INSERT INTO score_counts AS counts
  SELECT game, moved.score, sum(change)
  FROM better, LATERAL (VALUES (score, 1), (beaten, -1)) AS moved (score, change)
  WHERE moved.score IS NOT NULL GROUP BY 1, 2 ORDER BY 1, 2
  ON CONFLICT (game, score) DO UPDATE SET players = counts.players + excluded.players;
END $$;
