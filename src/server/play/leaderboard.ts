import type { Leaderboard } from '../../rewards/rewards.ts';
import { queryValue, type Sql } from '../database/database.ts';

const TOP_SIZE = 20;

/** The best scores of a game, and the player's own. Equal scores share a rank. */
export function readLeaderboard(sql: Sql, game: string, playerId = ''): Promise<Leaderboard> {
  return queryValue(
    sql,
    `WITH hidden AS MATERIALIZED (
       SELECT target, (SELECT score FROM best_scores WHERE player = target AND game = $1)
       FROM switches WHERE kind = 'hidden')
     SELECT json_build_object(
       'top', ARRAY(
         SELECT json_build_object(
           'rank', rank() OVER (ORDER BY score DESC), 'name', name, 'score', score,
           'you', player = $2)
         FROM (SELECT * FROM best_scores WHERE game = $1 AND player NOT IN (SELECT target FROM hidden)
               ORDER BY score DESC, scored_at LIMIT ${TOP_SIZE}) AS top
         ORDER BY score DESC, scored_at),
       'you', (
         SELECT json_build_object('score', own.score, 'rank', (
           SELECT 1 + coalesce(sum(players), 0) FROM score_counts
           WHERE game = $1 AND score > own.score
         ) - (SELECT count(*) FROM hidden WHERE score > own.score))
         FROM best_scores AS own
         WHERE game = $1 AND player = $2 AND player NOT IN (SELECT target FROM hidden)))`,
    [game, playerId],
  );
}
