import type { ReactNode } from 'react';
import { tiersReached } from '../../rewards/prizes.ts';
import type { Claim } from '../../rewards/rewards.ts';
import { Fit } from '../../text/Fit.tsx';
import { Icon } from '../parts/Icon.tsx';
import { useArcade, useTiers, useWording } from '../services.ts';
import { Validity } from './Ticket.tsx';

/** The voucher or claim that kept the last run from winning its prize again. */
export function useHeld(): Claim | undefined {
  const reward = useArcade((state) => state.reward);
  const tiers = useTiers();
  if (reward.kind !== 'settled' || reward.missed !== 'cap') return undefined;
  const { drawn, score, status } = reward;
  const prizes = drawn ? [drawn] : tiersReached(tiers, score).map(({ prize }) => prize);
  const held = [...status.wallet, ...(status.claims ?? [])];
  return prizes.map((id) => held.find(({ prize }) => prize === id)).find(Boolean);
}

/** A prize that was won before, and whether it is still of use. */
export function HeldPrize({ held }: { held: Claim }): ReactNode {
  const { text } = useWording();
  return (
    <div className="locked held" data-testid="held">
      <Icon name="wallet" />
      <div>
        <b>
          <Fit lines={1.3}>{text(held.value)}</Fit>
        </b>
        <Validity voucher={held} />
      </div>
    </div>
  );
}
