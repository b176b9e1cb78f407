import { dayOf } from '../campaign/calendar.ts';
import type { Campaign, Draw } from '../campaign/campaign.ts';
import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import { prizesEarned, voucherFor, type Award, type AwardResult } from './awards.ts';
import { drawPrize } from './draw.ts';
import { openSpins } from './local-spins.ts';
import { hasNothingToWin, lapsedPrizes, statusAt } from './prizes.ts';
import { Refusal, type PlayerStatus, type Rewards, type Voucher } from './rewards.ts';

interface Ledger {
  /** The campaign's date that `plays` and `shares` count. */
  day: string;
  plays: number;
  shares: number;
  /** The key of the last share. */
  shared?: string;
  wallet: Voucher[];
}

function isVoucher(value: unknown): value is Voucher {
  const { id, prize, code, value: worth } = fieldsOf(value);
  return [id, prize, code].every((field) => typeof field === 'string') && !!worth;
}

function parseLedger(stored: unknown): Ledger {
  const { day, plays, shares, shared, wallet } = fieldsOf(stored);
  return {
    day: String(day ?? ''),
    plays: Number(plays) || 0,
    shares: Number(shares) || 0,
    shared: shared as string | undefined,
    wallet: Array.isArray(wallet) ? wallet.filter(isVoucher) : [],
  };
}

/** Every voucher of both, and the counts of the later day. */
function mergeLedgers(own: Ledger, kept: Ledger): Ledger {
  const day = own.day > kept.day ? own.day : kept.day;
  const most = (count: 'plays' | 'shares'): number =>
    Math.max(...[own, kept].map((each) => (each.day === day ? each[count] : 0)));
  const others = kept.wallet.filter(({ id }) => !own.wallet.some((each) => each.id === id));
  const wallet = [...own.wallet, ...others].sort((a, b) => b.wonAt - a.wonAt);
  return {
    day,
    plays: most('plays'),
    shares: most('shares'),
    shared: own.shared ?? kept.shared,
    wallet,
  };
}

/** Rewards for a static site. The browser keeps the count, so its limits are only advisory. */
export function createLocalRewards(
  campaign: Campaign,
  openSaved: OpenSaved,
  now = Date.now,
): Rewards {
  const { timeZone } = campaign.schedule;
  const saved = openSaved('rewards', { version: 1, parse: parseLedger, merge: mergeLedgers });
  const spins = openSpins(openSaved);

  function read(): Ledger {
    const ledger = saved.read();
    const day = dayOf(now(), timeZone);
    return ledger.day === day ? ledger : { ...ledger, day, plays: 0, shares: 0 };
  }
  function statusOf(ledger: Ledger): PlayerStatus {
    const status = statusAt(campaign, now(), ledger, ledger.wallet);
    const unavailable = lapsedPrizes(campaign, now());
    return unavailable.length > 0 ? { ...status, unavailable } : status;
  }
  function write(ledger: Ledger): PlayerStatus {
    saved.write(ledger);
    return statusOf(ledger);
  }

  function give(award: Award): AwardResult {
    const ledger = read();
    const result = voucherFor(campaign, ledger.wallet, award, now());
    const { voucher } = result;
    if (!voucher || ledger.wallet.includes(voucher)) return { ...result, status: statusOf(ledger) };
    return { voucher, status: write({ ...ledger, wallet: [voucher, ...ledger.wallet] }) };
  }

  /** Draws once, and gives that result ever after. */
  function finishSpin(runId: string, draw: Draw): AwardResult {
    const spin = spins.find(runId);
    if (!spin) throw new Refusal('rejected');
    const { drawn = drawPrize(draw), missed } = spin;
    // A spin that has missed stays missed, even if its prize could be paid now.
    const result = missed
      ? { voucher: null, missed, status: statusOf(read()) }
      : give({ cause: runId, prizes: prizesEarned({ draw }, { score: 0, drawn }) });
    spins.keep({ runId, drawn, missed: result.missed });
    return result.missed === 'cap' ? { ...result, drawn } : result;
  }

  return {
    status: async () => statusOf(read()),

    async startRun(game) {
      const ledger = read();
      const { period, playsLeft, unavailable } = statusOf(ledger);
      if (period !== 'open') throw new Refusal(period);
      if (playsLeft === 0) throw new Refusal('no-plays');
      const entry = campaign.games[game];
      if (entry?.draw && hasNothingToWin(entry, unavailable)) throw new Refusal('no-prizes');
      const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
      const runId = `${now()}-${seed}`;
      if (entry?.draw) spins.keep({ runId });
      return { runId, seed, status: write({ ...ledger, plays: ledger.plays + 1 }) };
    },

    async finishRun({ runId, game, score }) {
      const entry = campaign.games[game];
      if (entry?.draw) return { score: 0, ...finishSpin(runId, entry.draw) };
      const prizes = prizesEarned(entry ?? {}, { score, drawn: null });
      return { score, ...give({ cause: runId, prizes }) };
    },

    async claimShareBonus(key) {
      const ledger = read();
      const isEarned = statusOf(ledger).shareBonusLeft > 0 && (!key || key !== ledger.shared);
      return write({ ...ledger, shares: ledger.shares + Number(isEarned), shared: key });
    },
  };
}
