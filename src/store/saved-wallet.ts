import type { Rewards, Voucher } from '../rewards/rewards.ts';
import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import { watch, type ArcadeStore } from './store.ts';

interface Copy {
  vouchers: Voucher[];
  /** Absent for a guest. */
  customer?: string;
  at: number;
}

/** Keeps the last wallet that the server gave, to show to the same player until it answers again. */
export function withSavedWallet(
  rewards: Rewards,
  store: ArcadeStore,
  openSaved: OpenSaved,
  getCustomer: () => string | undefined,
): Rewards {
  const saved = openSaved<Copy>('wallet', {
    version: 1,
    parse: (stored) =>
      Array.isArray(fieldsOf(stored).vouchers) ? (stored as Copy) : { vouchers: [], at: 0 },
    merge: (own, kept) => (own.at < kept.at ? kept : own),
  });
  watch(
    store,
    (state) => state.status,
    (status) => {
      if (!status) return;
      const at = Math.max(Date.now(), saved.read().at + 1);
      saved.write({ vouchers: status.wallet, customer: getCustomer(), at });
    },
  );
  return {
    ...rewards,
    status() {
      const { vouchers, customer } = saved.read();
      store.setState({ savedWallet: customer === getCustomer() ? vouchers : [] });
      return rewards.status();
    },
  };
}
