import type { ReactNode } from 'react';
import { Fit } from '../../text/Fit.tsx';
import { CountDown } from '../CountDown.tsx';
import { GameOver } from '../GameOver.tsx';
import { Hud } from '../Hud.tsx';
import { Pause } from '../Pause.tsx';
import { useArcade, useTiers, useWording } from '../services.ts';
import { BestPrize } from '../shop/BestPrize.tsx';
import { MissedTier } from '../shop/MissedTier.tsx';
import { Start } from '../Start.tsx';
import { Tally } from '../Tally.tsx';

function HowTo(): ReactNode {
  const { t } = useWording();
  const game = useArcade((state) => state.game);
  const best = useArcade((state) => state.best);
  const teaches = useArcade((state) => state.view?.teaches);
  if (teaches && best === 0) return null;
  return (
    <p className="start-how pill">
      {!teaches && <Fit lines={2}>{t(`${game}.howTo`)}</Fit>}
      {best > 0 && <b>{t('best', { score: best })}</b>}
    </p>
  );
}

function Result(): ReactNode {
  const { t } = useWording();
  const outcome = useArcade((state) => state.result?.outcome ?? 'lost');
  const score = useArcade((state) => state.score);
  const isRejected = useArcade((state) => state.reward.kind === 'rejected');
  const [lowest] = useTiers();
  const didWell = lowest ? score >= lowest.score : outcome === 'won';
  return (
    <GameOver
      label={`${t(outcome)} ${t('scoreAnnouncement', { score })}`}
      figure={<Tally glad={didWell && !isRejected} />}
      Miss={MissedTier}
    />
  );
}

/** A game of skill: its start screen, the run over its scene, and the score. */
export function Skill(): ReactNode {
  const phase = useArcade((state) => state.phase);
  if (phase === 'ready') return <Start intro={<HowTo />} offer={<BestPrize />} />;
  if (phase === 'over') return <Result />;
  return (
    <>
      <Hud />
      {phase === 'paused' ? <Pause /> : <CountDown />}
    </>
  );
}
