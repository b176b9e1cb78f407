import type { Sql } from '../database/database.ts';

export interface Leader {
  player: string;
  /** Masked, as players see it. */
  name: string;
  score: number;
  hidden: boolean;
}

/** A game's best entries with the players' ids, hidden ones too, to choose whom to hide. */
export function listLeaders(sql: Sql, game: string, limit = 50): Promise<Leader[]> {
  return sql.query(
    `SELECT player, name, score::float8,
       EXISTS (SELECT FROM switches WHERE kind = 'hidden' AND target = player) AS hidden
     FROM best_scores WHERE game = $1 ORDER BY best_scores.score DESC, scored_at LIMIT $2`,
    [game, limit],
  );
}
