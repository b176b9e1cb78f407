import type { ReactNode } from 'react';
import type { RunResult } from '../../rewards/rewards.ts';
import { Fit } from '../../text/Fit.tsx';
import { GameOver } from '../GameOver.tsx';
import { useArcade, useServices, useWording } from '../services.ts';
import { Start } from '../Start.tsx';
import { Board } from './Board.tsx';

/** A draw that paid nothing. It is never called close. */
function NoPrize({ missed }: RunResult): ReactNode {
  const { t } = useWording();
  return (
    <div className="miss">
      <h2>
        <Fit lines={2}>{t('chance.noPrize')}</Fit>
      </h2>
      <p>{t(missed === 'cap' ? 'alreadyWon' : missed === 'stock' ? 'soldOut' : 'chance.thanks')}</p>
    </div>
  );
}

function Result(): ReactNode {
  const { prizes } = useServices().campaign;
  const { t, text } = useWording();
  const answer = useArcade((state) => state.drawing?.answer);
  let label = t('checking');
  if (typeof answer === 'object')
    label = answer.prize ? text(prizes[answer.prize]?.value) : t('chance.noPrize');
  return <GameOver label={label} figure={<Board />} Miss={NoPrize} />;
}

/** A game of chance is played on its start screen, so its board stays under the finger that began it. */
export function Chance(): ReactNode {
  const isOver = useArcade((state) => state.phase === 'over');
  return isOver ? <Result /> : <Start board={<Board />} />;
}
