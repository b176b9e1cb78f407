import type { ReactNode } from 'react';
import { Fit } from '../text/Fit.tsx';
import { useArcade, useHostSupport, useKind, useServices, useWording } from './services.ts';

/** The logo in a screen's top corner, with the shop's name where that is wanted and has room. */
export function Brand({ named }: { named?: boolean }): ReactNode {
  const { campaign, logoUrl, rewards } = useServices();
  const name = useWording().text(campaign.brand.name);
  const upright = useArcade((state) => state.layout?.upright);
  const { hasScore } = useKind();
  // Upright, each further button of the toolbar takes room from it.
  const buttons =
    Number(useHostSupport('close')) +
    Number(!!(import.meta.env.VITE_API_URL && rewards.leaderboard && hasScore));
  const showName = named && campaign.brand.showName && !(upright && buttons);
  return (
    <div className="brand" data-buttons={buttons}>
      <img src={logoUrl} alt={showName ? '' : name} />
      {showName && (
        <b>
          <Fit lines={2}>{name}</Fit>
        </b>
      )}
    </div>
  );
}
