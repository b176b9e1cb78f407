import { useEffect, type ReactNode } from 'react';
import { Slot } from 'virtual:slots';
import { Icon } from '../parts/Icon.tsx';
import { useArcade, useServices, useWording } from '../services.ts';
import { ClaimButton, ClaimCard } from '../shop/Claim.tsx';
import { Ticket, UseButton } from '../shop/Ticket.tsx';

function Vouchers(): ReactNode {
  const { t } = useWording();
  const { campaign, session } = useServices();
  const isKnown = useArcade((state) => !!state.status);
  const wallet = useArcade((state) => state.status?.wallet ?? state.savedWallet);
  const claims = useArcade((state) => state.status?.claims);
  useEffect(() => void (isKnown || session.refresh()), [isKnown, session]);
  if (wallet.length || claims) {
    return (
      <>
        {import.meta.env.VITE_API_URL &&
          claims?.map((claim) => (
            <ClaimCard key={claim.id} claim={claim}>
              <ClaimButton />
            </ClaimCard>
          ))}
        {wallet.map((voucher) => (
          <Ticket key={voucher.id} voucher={voucher}>
            <UseButton voucher={voucher} />
          </Ticket>
        ))}
      </>
    );
  }
  return (
    <p className="empty">
      <Icon name="wallet" />
      <span>
        {t(isKnown ? 'walletEmpty' : campaign.server.anonymous ? 'offline' : 'walletUnknown')}
      </span>
    </p>
  );
}

export function Wallet(): ReactNode {
  return (
    <>
      <Vouchers />
      <Slot name="walletBottom" />
    </>
  );
}
