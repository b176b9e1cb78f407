import type { ReactNode } from 'react';
import { ActionButton } from './ActionButton.tsx';
import { Icon } from './Icon.tsx';
import { useSession } from './session.ts';
import { unchanged } from './use-action.ts';

const PERIODS = { 'not-started': 'Not started', open: 'Running', ended: 'Ended' };

/** The campaign's name and state, with the stop switch always in view. */
export function Header({ children }: { children: ReactNode }): ReactNode {
  const { figures } = useSession();
  const { paused, campaign } = figures;
  const tone = paused ? 'warn' : campaign.period === 'open' ? 'good' : '';
  const [done, already] = paused
    ? ['The campaign has resumed.', 'The campaign was not paused.']
    : ['Play and prizes have stopped.', 'The campaign was paused already.'];
  return (
    <header className="top">
      <div className="page">
        <div className="identity">
          <h1 dir="auto">{campaign.title}</h1>
          <span className={`pill dot ${tone}`} data-testid="state">
            {paused ? 'Paused' : PERIODS[campaign.period]}
          </span>
          {campaign.demo && <span className="pill">Demo</span>}
        </div>
        {children}
        <ActionButton
          path={paused ? 'resume' : 'pause'}
          tone={paused ? 'primary' : 'danger'}
          pending="Wait…"
          report={({ changed }) => (changed ? done : unchanged(already))}
        >
          <Icon name={paused ? 'resume' : 'pause'} />
          {paused ? 'Resume' : 'Pause'}
        </ActionButton>
      </div>
    </header>
  );
}
