-- Takes a player's entries off the leaderboards. With p_heir, each becomes that other
-- player's if it beats their own.
CREATE OR REPLACE FUNCTION pass_on_bests(p_player text, p_heir text, p_name text)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  WITH gone AS (
    DELETE FROM best_scores WHERE player = p_player RETURNING *
  ), better AS (
    SELECT gone.*, own.score AS beaten
    FROM gone LEFT JOIN best_scores AS own ON own.player = p_heir AND own.game = gone.game
    WHERE p_heir IS NOT NULL AND gone.score > coalesce(own.score, 0)
  ), saved AS (
    INSERT INTO best_scores SELECT game, p_heir, p_name, score, scored_at FROM better
    ON CONFLICT (player, game) DO UPDATE
    SET name = excluded.name, score = excluded.score, scored_at = excluded.scored_at
  )
  INSERT INTO score_counts AS counts
  SELECT game, score, sum(change) FROM (
    SELECT game, score, -1 FROM gone
    UNION ALL SELECT game, score, 1 FROM better
    UNION ALL SELECT game, beaten, -1 FROM better WHERE beaten IS NOT NULL
  ) AS moved (game, score, change) GROUP BY 1, 2 ORDER BY 1, 2
  ON CONFLICT (game, score) DO UPDATE SET players = counts.players + excluded.players;
END $$;
