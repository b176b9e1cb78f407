import { useState, type ReactNode } from 'react';
import { RevealButton } from 'virtual:sign-up';
import { formatLastDay } from '../../campaign/format.ts';
import type { Voucher } from '../../rewards/rewards.ts';
import { Fit } from '../../text/Fit.tsx';
import { Icon } from '../parts/Icon.tsx';
import { useHostSupport, useServices, useWording } from '../services.ts';

interface VoucherProps {
  voucher: Voucher;
}

/** Whether a voucher is of no more use: past its last day, or used. */
function useSpent({ expiresAt, used }: Partial<Voucher>): boolean {
  return useState(() => expiresAt !== undefined && Date.now() >= expiresAt)[0] || !!used;
}

/** A voucher's last day, or that it is used or has expired. */
export function Validity({ voucher }: { voucher: Partial<Voucher> }): ReactNode {
  const { timeZone } = useServices().campaign.schedule;
  const { t, language } = useWording();
  const { expiresAt, used } = voucher;
  if (useSpent(voucher)) return <small>{t(used ? 'used' : 'expired')}</small>;
  const date = expiresAt && formatLastDay(expiresAt, timeZone, language);
  return date && <small>{t('validUntil', { date })}</small>;
}

/** Uses a voucher. A `main` button with nowhere to lead copies the code, and any other is left out. */
export function UseButton({ voucher, main }: VoucherProps & { main?: boolean }): ReactNode {
  const { shop } = useServices();
  const { t } = useWording();
  const leads = useHostSupport('useVoucher') || !!voucher.url;
  const spent = useSpent(voucher);
  if (RevealButton && !voucher.code) return <RevealButton main={main} />;
  if (!leads && !main) return null;
  return (
    <button
      className={main ? 'button primary large' : 'button primary'}
      data-testid={leads ? 'use' : 'copy-code'}
      disabled={spent}
      onClick={() => void (leads ? shop.redeem(voucher) : shop.copyCode(voucher))}
    >
      {main && <Icon name={leads ? 'bag' : 'copy'} />}
      <Fit lines={1.6}>{t(leads ? 'useNow' : 'copy')}</Fit>
    </button>
  );
}

/** A won voucher: solid, sealed with a tick, and with its code. Its children join Copy on the stub. */
export function Ticket({ voucher, children }: VoucherProps & { children?: ReactNode }): ReactNode {
  const { shop } = useServices();
  const { t, text } = useWording();
  const { value, condition, code } = voucher;
  const spent = useSpent(voucher);
  return (
    <article className="ticket" data-testid="voucher" data-expired={spent}>
      <div className="ticket-paper">
        <div className="ticket-face">
          <b className="ticket-value">
            <Fit lines={1.35}>{text(value)}</Fit>
          </b>
          <p>{text(condition)}</p>
          <Validity voucher={voucher} />
          <code className="selectable" dir="ltr" translate="no" data-testid={code && 'code'}>
            {code || '••••••••'}
          </code>
        </div>
        <div className="ticket-stub">
          <button
            className="button"
            data-testid="copy"
            disabled={spent || !code}
            onClick={() => void shop.copyCode(voucher)}
          >
            <Fit lines={1.7}>{t('copy')}</Fit>
          </button>
          {children}
        </div>
      </div>
      {!spent && <Icon name={code ? 'check' : 'lock'} />}
    </article>
  );
}
