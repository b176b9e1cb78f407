import type { ComponentType, ReactNode } from 'react';
import { Slot } from 'virtual:slots';
import type { RunResult } from '../rewards/rewards.ts';
import { Brand } from './Brand.tsx';
import { Dialog } from './parts/Dialog.tsx';
import { IconButton } from './parts/IconButton.tsx';
import { Scroller } from './parts/Scroller.tsx';
import { useArcade, useKindName, useServices, useWording } from './services.ts';
import { ClaimButton, claimOfRun } from './shop/Claim.tsx';
import { PlayButton, PlaysLeft } from './shop/PlayButton.tsx';
import { Products } from './shop/Products.tsx';
import { RewardReveal } from './shop/RewardReveal.tsx';
import { UseButton } from './shop/Ticket.tsx';
import { Toolbar } from './Toolbar.tsx';

export interface GameOverProps {
  /** How the run ended, for a screen reader. */
  label: string;
  /** What stands beside the prize. */
  figure: ReactNode;
  /** What stands in place of a prize that was not won. */
  Miss: ComponentType<RunResult>;
}

/** The result of a run, what it won, and what to do next. The products follow below. */
export function GameOver({ label, figure, Miss }: GameOverProps): ReactNode {
  const { store, shop } = useServices();
  const { t } = useWording();
  const reward = useArcade((state) => state.reward);
  const voucher = reward.kind === 'settled' && reward.voucher;
  const claim = useArcade((state) => import.meta.env.VITE_API_URL && claimOfRun(state));
  const kind = useKindName();
  return (
    <Dialog className={`over ${kind}`} label={label}>
      <Scroller className="over-page" label={t('prizes')}>
        <Brand />
        <div className="over-result" data-won={!!voucher}>
          {figure}
          <div className="over-prize">
            <Slot name="resultTop" />
            <RewardReveal Miss={Miss} />
            <div className="over-actions">
              {voucher && <UseButton voucher={voucher} main />}
              {import.meta.env.VITE_API_URL && claim && <ClaimButton main />}
              <PlayButton label="replay" second={!!(voucher || claim)} />
              <IconButton
                icon="share"
                label={t('share')}
                testId="share"
                onClick={() => void shop.share()}
              />
              <IconButton
                icon="poster"
                label={t('poster')}
                testId="poster"
                onClick={() => store.setState({ panel: 'poster' })}
              />
            </div>
            <PlaysLeft />
          </div>
        </div>
        {/* It scrolls away with the page, so that it never lies on a button. */}
        <Toolbar />
        <Slot name="resultBottom" />
        <Products />
      </Scroller>
    </Dialog>
  );
}
