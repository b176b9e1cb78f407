import './leaderboard.css';
import { useCallback, type ReactNode } from 'react';
import { Icon } from '../parts/Icon.tsx';
import { useAnswer } from '../parts/use-answer.ts';
import { useArcade, useServices, useWording } from '../services.ts';

const MEDALS = 3;

/** The best scores under masked names, with the player's own rank first if it is further down. */
export function Leaderboard(): ReactNode {
  const { rewards } = useServices();
  const { t, number } = useWording();
  const game = useArcade((state) => state.game);
  const answer = useAnswer(useCallback(async () => rewards.leaderboard?.(game), [rewards, game]));
  const board = answer.kind === 'done' ? answer.value : undefined;
  if (!board?.top.length) {
    const messages = { waiting: 'loading', failed: 'offline', done: 'leaderboardEmpty' } as const;
    return (
      <p className="empty">
        <Icon name="leaderboard" />
        <span>{t(messages[answer.kind])}</span>
      </p>
    );
  }
  const { top, you } = board;
  const rows = you && !top.some((row) => row.you) ? [{ ...you, name: '', you: true }, ...top] : top;
  return (
    <ul className="rows" data-testid="ranks">
      {rows.map((row, index) => (
        <li key={index} aria-current={row.you}>
          <b className="rank" data-rank={row.rank <= MEDALS ? row.rank : undefined}>
            {number(row.rank)}
          </b>
          <span>{row.you ? t('you') : row.name}</span>
          <b>{number(row.score)}</b>
        </li>
      ))}
    </ul>
  );
}
