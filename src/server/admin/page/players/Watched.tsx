import type { ReactNode } from 'react';
import type { Leader } from '../../../reports/leaders.ts';
import type { Switches } from '../../../operator/switches.ts';
import { count, gameName } from '../formats.ts';
import { useLive, useSession } from '../session.ts';

interface Props {
  onOpen(player: string): void;
}

const PlayerLink = ({ player, onOpen }: Props & { player: string }): ReactNode => (
  <button className="link grow" onClick={() => onOpen(player)}>
    <bdi>{player}</bdi>
  </button>
);

export function Stopped({ onOpen }: Props): ReactNode {
  const { blocked = [], hidden = [] } = useLive<Switches>(useSession(), 'switches').data ?? {};
  const players = [...new Set([...blocked, ...hidden])];
  if (players.length === 0) return null;
  return (
    <section className="card">
      <h2>Blocked and hidden players</h2>
      <ul className="rows tight">
        {players.map((player) => (
          <li key={player}>
            <PlayerLink player={player} onOpen={onOpen} />
            {blocked.includes(player) && <span className="pill bad">Blocked</span>}
            {hidden.includes(player) && <span className="pill warn">Hidden</span>}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Leaders({ onOpen }: Props): ReactNode {
  const session = useSession();
  const { data: leaders } = useLive<Record<string, Leader[]>>(session, 'leaders');
  return (
    <div className="columns top-aligned">
      {Object.keys(session.figures.games).map((game) => {
        const top = leaders?.[game]?.filter(({ hidden }) => !hidden);
        return (
          <section key={game} className="card">
            <h2>
              <bdi>{gameName(session.figures, game)}</bdi> leaderboard
            </h2>
            {top?.length === 0 && <p className="empty">Nobody has scored yet.</p>}
            <ol className="rows tight">
              {top?.map(({ player, name, score }) => (
                <li key={player}>
                  <span className="rank quiet">
                    {1 + top.findIndex((it) => it.score === score)}
                  </span>
                  <PlayerLink player={player} onOpen={onOpen} />
                  <bdi className="quiet">{name}</bdi>
                  <b>{count(score)}</b>
                </li>
              ))}
            </ol>
          </section>
        );
      })}
    </div>
  );
}
