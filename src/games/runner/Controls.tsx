import { memo, type ReactNode } from 'react';
import { Fit } from '../../text/Fit.tsx';
import type { ControlsProps } from '../game.ts';
import { Gesture } from '../Gesture.tsx';
import type { Action } from './rules/state.ts';

const BUTTONS: Record<Action, { key: string; icon: string }> = {
  jump: { key: '↑', icon: 'M12 2.5l8 8.5h-4.7v5H8.7v-5H4zM8.7 20.5h6.6' },
  attack: {
    key: 'X',
    icon: 'M21 3l-.6 4.8-9.2 8.4-3.4-3.4 8.4-9.2zM5.2 11.7l7.1 7.1M8.3 15.7L3.5 20.5',
  },
};

type ButtonProps = Omit<ControlsProps, 'readouts' | 'Counter'> & {
  action: Action;
  hinted: boolean;
};

const ActionButton = memo(function ActionButton({
  action,
  hinted,
  firstRun,
  input,
  t,
}: ButtonProps): ReactNode {
  return (
    <div className={`runner-action runner-${action}`} data-hinted={hinted}>
      <button
        data-testid={action}
        onPointerDown={() => input({ action })}
        // Enter and screen readers click without a pointer.
        onClick={(event) => void (event.detail === 0 && input({ action }))}
      >
        <svg className="icon" viewBox="0 0 24 24" aria-hidden>
          <path d={BUTTONS[action].icon} />
        </svg>
        <Fit>{t(`runner.${action}`)}</Fit>
        <kbd aria-hidden>{BUTTONS[action].key}</kbd>
      </button>
      {hinted && firstRun && <Gesture kind="tap" label={t(`runner.${action}Hint`)} />}
    </div>
  );
});

/** The clock, the combo, and a button under each thumb. */
export function Controls({ readouts, Counter, ...shared }: ControlsProps): ReactNode {
  const { t } = shared;
  const { hurry, inCombo, multiplier = 1, armed, jumpHint, attackHint } = readouts;
  return (
    <>
      <p className="runner-time display" data-testid="time" data-hurry={!!hurry}>
        <svg className="icon" viewBox="0 0 24 24" role="img" aria-label={t('runner.time')}>
          <path d="M12 5.5a8 8 0 1 0 .01 0M12 9.5v4l2.5 1.5M9.5 2h5" />
        </svg>
        <Counter name="seconds" />
      </p>
      {!!inCombo && (
        <p className="runner-combo display">
          <Counter name="combo" format={(count) => t('runner.combo', { count })} />{' '}
          {multiplier > 1 && <b key={multiplier}>{`×${multiplier}`}</b>}
        </p>
      )}
      <ActionButton action="jump" hinted={jumpHint === 1} {...shared} />
      {armed !== 0 && <ActionButton action="attack" hinted={attackHint === 1} {...shared} />}
    </>
  );
}
