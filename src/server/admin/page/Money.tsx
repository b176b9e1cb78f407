import type { ReactNode } from 'react';
import { money } from './formats.ts';

/** An amount for each currency, one below the other. They are never added up. */
export function Money({ amounts }: { amounts: Record<string, string> }): ReactNode {
  const entries = Object.entries(amounts);
  if (entries.length === 0) return '–';
  return entries.map(([currency, amount]) => (
    <span key={currency} className="money">
      {money(amount, currency)}
    </span>
  ));
}
