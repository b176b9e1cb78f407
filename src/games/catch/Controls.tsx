import type { ReactNode } from 'react';
import { Fit } from '../../text/Fit.tsx';
import type { ControlsProps } from '../game.ts';
import { Gesture } from '../Gesture.tsx';

/** The clock, the combo, the golden ending's banner, and the hand that teaches the drag. */
export function Controls({ readouts, Counter, firstRun, t }: ControlsProps): ReactNode {
  const { inCombo, multiplier = 1, golden, banner, dragged } = readouts;
  return (
    <>
      <p className="catch-time display" data-testid="time" data-golden={!!golden}>
        <svg className="icon" viewBox="0 0 24 24" role="img" aria-label={t('catch.time')}>
          <path d="M12 5.5a8 8 0 1 0 .01 0M12 9.5v4l2.5 1.5M9.5 2h5" />
        </svg>
        <Counter name="seconds" />
      </p>
      {!!inCombo && (
        <p className="catch-combo display" data-testid="combo">
          <Counter name="combo" format={(count) => t('catch.combo', { count })} />
          {multiplier > 1 && <b key={multiplier}>{`×${multiplier}`}</b>}
        </p>
      )}
      {banner === 1 && (
        <div className="catch-golden display" data-testid="golden">
          <Fit>{t('catch.golden')}</Fit>
        </div>
      )}
      {firstRun && !dragged && (
        <Gesture kind="drag" label={t('catch.drag')} className="catch-gesture" />
      )}
    </>
  );
}
