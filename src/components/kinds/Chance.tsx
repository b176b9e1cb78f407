import type { ReactNode } from 'react';
import type { RunResult } from '../../rewards/rewards.ts';
import { Fit } from '../../text/Fit.tsx';
import { GameOver } from '../GameOver.tsx';
import { useArcade, useServices, useWording } from '../services.ts';
import { HeldPrize, useHeld } from '../shop/HeldPrize.tsx';
import { Start } from '../Start.tsx';
import { Board } from './Board.tsx';

/** A draw that paid nothing. It is never called close. */
function NoPrize({ missed }: RunResult): ReactNode {
  const { t } = useWording();
  const held = useHeld();
  return (
    <div className="miss">
      <h2>
        <Fit lines={2}>{t('chance.noPrize')}</Fit>
      </h2>
      <p>{t(missed === 'cap' ? 'alreadyWon' : missed === 'stock' ? 'soldOut' : 'chance.thanks')}</p>
      {held && <HeldPrize held={held} />}
    </div>
  );
}

function Result(): ReactNode {
  const { prizes } = useServices().campaign;
  const { t, text } = useWording();
  const answer = useArcade((state) => state.drawing?.answer);
  const kind = useArcade((state) => state.reward.kind);
  let label = t(kind === 'settled' ? 'checking' : kind);
  if (typeof answer === 'object')
    label = answer.prize ? text(prizes[answer.prize]?.value) : t('chance.noPrize');
  return <GameOver label={label} figure={<Board />} Miss={NoPrize} />;
}

/** A game of chance is played on its start screen, so its board stays under the finger that began it. */
export function Chance(): ReactNode {
  const isOver = useArcade((state) => state.phase === 'over');
  return isOver ? <Result /> : <Start board={<Board />} />;
}
