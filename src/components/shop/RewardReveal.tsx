import type { ComponentType, ReactNode } from 'react';
import { RevealButton } from 'virtual:sign-up';
import type { RunResult } from '../../rewards/rewards.ts';
import { Fit } from '../../text/Fit.tsx';
import { useArcade, useWording } from '../services.ts';
import { ClaimCard, claimOfRun } from './Claim.tsx';
import { Confetti } from './Confetti.tsx';
import { Gift } from './Gift.tsx';
import { useHeld } from './HeldPrize.tsx';
import { Ticket } from './Ticket.tsx';

/** The ticket that the last run won, how near it came, or why the answer is still to come. */
export function RewardReveal({ Miss }: { Miss: ComponentType<RunResult> }): ReactNode {
  const { t } = useWording();
  const reward = useArcade((state) => state.reward);
  const claim = useArcade((state) => import.meta.env.VITE_API_URL && claimOfRun(state));
  const held = useHeld();
  let content;
  if (reward.kind !== 'settled') content = <p className="reveal-note">{t(reward.kind)}</p>;
  else if (import.meta.env.VITE_API_URL && claim) {
    content = (
      <div className="miss">
        <h2>
          <Fit lines={1.7}>{t('earned')}</Fit>
        </h2>
        <ClaimCard claim={claim} />
      </div>
    );
  } else if (RevealButton && reward.missed === 'cap' && !held) {
    // With a sign-up, it is in the wallet of another player with this address.
    content = <p className="reveal-note">{t('signUp.withheld')}</p>;
  } else if (!reward.voucher) content = <Miss {...reward} />;
  else {
    content = (
      <>
        <h2 className="reveal-title">
          <Fit lines={1.2}>{t('youWon')}</Fit>
        </h2>
        <Ticket voucher={reward.voucher} />
        <Gift />
        <Confetti />
      </>
    );
  }
  return (
    <div className="reveal" data-testid="reward" data-state={reward.kind} aria-live="polite">
      {content}
    </div>
  );
}
