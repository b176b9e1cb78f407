import type { ReactNode } from 'react';
import { useGames, useStores } from '../context.ts';

export function Card({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <section className="card fields" aria-label={title}>
      {title && <h3>{title}</h3>}
      {children}
    </section>
  );
}

/** Chooses the game whose settings follow, which is also the one in the preview. */
export function GameTabs(): ReactNode {
  const { view } = useStores();
  const { listed, game } = useGames();
  if (listed.length < 2) return null;
  return (
    <div className="segments tabs" role="group" aria-label="Settings of">
      {listed.map(({ id, name }) => (
        <button key={id} aria-pressed={id === game?.id} onClick={() => view.setState({ game: id })}>
          {name}
        </button>
      ))}
    </div>
  );
}
