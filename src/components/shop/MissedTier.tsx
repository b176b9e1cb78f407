import type { ReactNode } from 'react';
import type { MessageKey } from '../../campaign/language.ts';
import { nextTier } from '../../rewards/prizes.ts';
import type { RunResult } from '../../rewards/rewards.ts';
import { Fit } from '../../text/Fit.tsx';
import { Icon } from '../parts/Icon.tsx';
import { useOpenTiers, useServices, useWording } from '../services.ts';
import { HeldPrize, useHeld } from './HeldPrize.tsx';
import { TierProgress } from './TierProgress.tsx';

/** From this share of the next tier's score, a miss is a near one. */
const NEAR_SHARE = 0.6;

/** The prize that the player has already, or else the next as the outline of a ticket, under a padlock. */
export function MissedTier({ score, missed }: RunResult): ReactNode {
  const { prizes } = useServices().campaign;
  const { t, text } = useWording();
  const next = nextTier(useOpenTiers(), score);
  const held = useHeld();
  let headline: MessageKey = next && score >= next.score * NEAR_SHARE ? 'soClose' : 'keepGoing';
  if (missed === 'cap') headline = 'alreadyWon';
  if (missed === 'stock') headline = 'soldOut';
  return (
    <div className="miss">
      <h2>
        <Fit lines={1.7}>{t(headline)}</Fit>
      </h2>
      {held && <HeldPrize held={held} />}
      {next && !held ? (
        <div className="locked" data-testid="locked">
          <Icon name="lock" />
          <div>
            <Fit>{t('notYet')}</Fit>
            <b>
              <Fit lines={1.3}>{text(prizes[next.prize]?.value)}</Fit>
            </b>
            <TierProgress score={score} />
          </div>
        </div>
      ) : (
        <TierProgress score={score} />
      )}
    </div>
  );
}
