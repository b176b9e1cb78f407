import type { ReactNode } from 'react';
import { useServices, useUnavailable, useWording } from '../services.ts';

/** A prize's headline and small print, on one line, and whether it is unavailable. */
export function PrizeWords({ id }: { id: string }): ReactNode {
  const { value, condition } = useServices().campaign.prizes[id] ?? {};
  const { t, text } = useWording();
  const isUnavailable = useUnavailable().includes(id);
  const words = (
    <>
      <b dir="auto">{text(value)}</b>
      {condition && (
        <>
          {' '}
          · <bdi>{text(condition)}</bdi>
        </>
      )}
    </>
  );
  if (!isUnavailable) return words;
  return (
    <>
      <s>{words}</s>
      <small>{t('unavailable')}</small>
    </>
  );
}
