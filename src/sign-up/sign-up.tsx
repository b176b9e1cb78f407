// All that a page loads of this folder before it is ready. See docs/guides/sign-up.md.
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { hasNotArrived } from '../boot/not-arrived.ts';
import type { Campaign, SignUpSettings } from '../campaign/campaign.ts';
import { Icon } from '../components/parts/Icon.tsx';
import { useArcade, useServices, useWording } from '../components/services.ts';
import type { Host } from '../host/host.ts';
import type { Rewards } from '../rewards/rewards.ts';
import type { OpenSaved } from '../storage/saved.ts';
import { Fit } from '../text/Fit.tsx';
import { followPrizes, type PrizeParts } from './follow-prizes.ts';
import type { FormProps } from './Form.tsx';
import { withLocalSignUp } from './local.ts';
import { withRemoteSignUp } from './remote.ts';

export interface SignUpParts extends PrizeParts {
  campaign: Campaign;
  host: Host;
  openSaved: OpenSaved;
}

let openSaved: OpenSaved;
let failedLoads = 0;
const loadForm = (): Promise<typeof import('./Form.tsx')> => import('./Form.tsx');

/** Joins the form to the page, and gives the rewards that the page is to use. */
export function connect(rewards: Rewards, parts: SignUpParts): Rewards {
  const { campaign, store, steps, appEvents, host } = parts;
  const settings = campaign.signUp as SignUpSettings;
  openSaved = parts.openSaved;
  followPrizes(parts);
  appEvents.addEventListener('app:ready', () => void loadForm().catch(() => {}), { once: true });
  if (import.meta.env.VITE_API_URL) return withRemoteSignUp(rewards, settings, store, steps);
  return withLocalSignUp(rewards, settings, host, openSaved, steps);
}

/** The form, while it is the open panel. */
export function Panel(): ReactNode {
  const { store } = useServices();
  const isOpen = useArcade(({ panel }) => panel === 'signUp');
  const [loaded, setLoaded] = useState<{ Form: ComponentType<FormProps> }>();
  useEffect(() => {
    if (!isOpen) return;
    loadForm().then(setLoaded, (error: unknown) => {
      const message = hasNotArrived(error) ? 'offline' : 'crashed';
      // Some browsers never ask again for a script that has failed. A reload loses no prize.
      if (failedLoads++ > 0 && navigator.onLine) location.reload();
      else store.setState({ panel: null, toast: { message } });
    });
  }, [isOpen, store]);
  return isOpen && loaded && <loaded.Form openSaved={openSaved} />;
}

/** Stands in for "Use now" on a voucher whose code waits for the form. */
export function RevealButton({ main }: { main?: boolean }): ReactNode {
  const { store } = useServices();
  const { t } = useWording();
  return (
    <button
      className={main ? 'button primary large' : 'button primary'}
      data-testid="get-code"
      onClick={() => store.setState({ panel: 'signUp' })}
    >
      {main && <Icon name="wallet" />}
      <Fit lines={1.6}>{t('signUp.reveal')}</Fit>
    </button>
  );
}
