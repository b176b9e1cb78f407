import { useState, type ReactNode } from 'react';
import type { Found } from '../../../operator/look-up.ts';
import type { Erased } from '../../../operator/player-data.ts';
import type { PlayerChange } from '../../../operator/switches.ts';
import { ActionButton } from '../ActionButton.tsx';
import { plural } from '../formats.ts';
import { unchanged } from '../use-action.ts';

const SWITCHES = {
  hide: ['Hide from leaderboards', 'The player is off the leaderboards.'],
  unhide: ['Show on leaderboards', 'The player is on the leaderboards.'],
  block: ['Block', 'The player cannot play or win, nor can others with their address.'],
  unblock: ['Unblock', 'The player can play, as can others with their address.'],
} as const;

function Switch({ path, player }: { path: keyof typeof SWITCHES; player: string }): ReactNode {
  const [label, state] = SWITCHES[path];
  return (
    <ActionButton<PlayerChange>
      path={path}
      body={{ player }}
      tone={path === 'block' ? 'danger' : undefined}
      pending="Saving…"
      report={({ changed }) => (changed ? state : unchanged(state))}
    >
      {label}
    </ActionButton>
  );
}

/** Hides, blocks and, after asking, erases a player. */
export function PlayerActions({ player }: { player: Found['players'][number] }): ReactNode {
  const { id, blocked, hidden } = player;
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <div className="buttons">
        <Switch path={hidden ? 'unhide' : 'hide'} player={id} />
        <Switch path={blocked ? 'unblock' : 'block'} player={id} />
        <button className="button danger" aria-expanded={isAsking} onClick={() => setAsking(true)}>
          Erase…
        </button>
      </div>
      {isAsking && (
        <div className="notice bad stack confirm" role="group" aria-label="Confirm the erasure">
          <p>
            <strong>Erase this player for good?</strong> Their sign-up, wallet, games and scores are
            deleted{blocked && ', and so is a block on them'}. Their codes still work in the shop.
            It cannot be undone.
          </p>
          <div className="buttons">
            <button className="button" onClick={() => setAsking(false)}>
              Cancel
            </button>
            <ActionButton<Erased>
              path="erase"
              body={{ player: id }}
              tone="danger"
              pending="Erasing…"
              report={({ rows }) => `The player is erased: ${plural(rows, 'row')}.`}
            >
              Erase for good
            </ActionButton>
          </div>
        </div>
      )}
    </>
  );
}
