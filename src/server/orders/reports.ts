// Reports of one order come twice, late and out of order. What they add up to depends on none of that.
import { isDeepStrictEqual } from 'node:util';
import { shareOf, toUnits } from './money.ts';
import { ORDER_STATES, type OrderState, type Report, type Sale, type Voucher } from './order.ts';

/** How far a shop's clock may be behind the server's. */
const CLOCK_SLACK_MS = 5 * 60_000;

const rank = (state?: OrderState): number => (state ? ORDER_STATES.indexOf(state) : -1);
const largest = (...amounts: bigint[]): bigint => amounts.reduce((a, b) => (a > b ? a : b));
const timeOf = ({ updatedAt, seenAt }: Report): number => updatedAt ?? seenAt;
/** A platform tells of one by the order's id alone. */
const isDeletion = ({ shop, state, updatedAt, total }: Report): boolean =>
  !!shop && state === 'cancelled' && updatedAt === undefined && total === undefined;

/** Oldest first. Shops tell the time in seconds, and an order can change twice in one. */
const byAge = (a: Report, b: Report): number =>
  timeOf(a) - timeOf(b) ||
  rank(a.state) - rank(b.state) ||
  Number(toUnits(a.refunded) - toUnits(b.refunded)) ||
  Number(toUnits(b.outstanding) - toUnits(a.outstanding)) ||
  a.seenAt - b.seenAt;

/** Whether a later report says anew all that an earlier one said. */
function replaces(later: Report, earlier: Report): boolean {
  if (later.import !== earlier.import) return false;
  const goesBack =
    rank(later.state) < rank(earlier.state) ||
    toUnits(later.refunded) < toUnits(earlier.refunded) ||
    toUnits(later.outstanding) > toUnits(earlier.outstanding);
  if (goesBack && later.updatedAt === undefined) return false;
  const hasAll = (own = {}, other = {}): boolean => Object.keys(other).every((key) => key in own);
  return hasAll(later, earlier) && hasAll(later.refunds, earlier.refunds);
}

/** An order's reports with one more, and without those that no longer tell anything. */
export function withReport(all: Report[], { restored, ...given }: Report): Report[] {
  const reports = restored ? all.filter((it) => !isDeletion(it)) : all;
  // As it will be read back, with no key that is undefined.
  const report: Report = JSON.parse(JSON.stringify(given));
  // The winner may have been erased since the order was first heard of.
  const known = reports.flatMap(({ codes = [] }) => codes);
  report.codes &&= report.codes.map((use) => ({
    ...known.find(({ code, game }) => game && code === use.code),
    ...use,
  }));
  const isRepeat = (other: Report): boolean =>
    report.updatedAt !== undefined &&
    isDeepStrictEqual({ ...other, seenAt: report.seenAt }, report);
  if (reports.some(isRepeat)) return reports;
  const sorted = [...reports, report].sort(byAge);
  return sorted.filter((one, at) => !sorted.slice(at + 1).some((later) => replaces(later, one)));
}

/** A report with no time of its own may be old, so it never takes an order back a step. */
function progressOf(
  reports: Report[],
): Pick<Report, 'spent'> & { state: OrderState; refunded: bigint; owed?: bigint } {
  const now: ReturnType<typeof progressOf> = { state: 'unpaid', refunded: 0n };
  for (const { updatedAt, state, spent, refunded, outstanding } of reports) {
    const isDated = updatedAt !== undefined;
    if (state && (isDated || rank(state) > rank(now.state))) Object.assign(now, { state, spent });
    else if (state === now.state) now.spent = spent ?? now.spent;
    if (refunded) now.refunded = largest(toUnits(refunded), isDated ? 0n : now.refunded);
    const owed = toUnits(outstanding);
    if (state === 'paid' && (isDated || now.owed === undefined || owed < now.owed)) now.owed = owed;
  }
  return now;
}

/** The latest word on a fact. An export has less detail, so it only fills in for the others. */
export function latest<Key extends keyof Report>(
  reports: Report[],
  key: Key,
): Report[Key] | undefined {
  const told = reports.filter((report) => report[key] !== undefined);
  return (told.findLast((report) => !report.import) ?? told.at(-1))?.[key];
}

/** What the refunds that were told of apart come to, in the order's currency. */
function refundOf(reports: Report[], total: bigint, currency: string): bigint {
  const charged = latest(reports, 'charged');
  const refunds = new Map(reports.flatMap(({ refunds = {} }) => Object.entries(refunds)));
  let [own, foreign] = [0n, 0n];
  for (const refund of refunds.values()) {
    if ((refund.currency ?? currency) === currency) own += toUnits(refund.amount);
    else if (refund.currency === charged?.currency) foreign += toUnits(refund.amount);
  }
  return own + (foreign > 0n ? shareOf(total, foreign, toUnits(charged?.amount), currency) : 0n);
}

/** Whether an order was placed before a voucher was there to use. A shop may have had a shared code for long. */
export const isEarly = (
  at: number,
  { from = 0, shared }: Pick<Voucher, 'from' | 'shared'>,
): boolean => at < from - (shared ? 0 : CLOCK_SLACK_MS);

/**
 * What reports come to, as `withReport` keeps them. Nothing, unless they name a code and a total.
 * This is the one rule for what counts, whether they came by webhook, post or export.
 */
export function saleOf(reports: Report[]): Sale | undefined {
  const codes = latest(reports, 'codes');
  const currency = latest(reports, 'currency');
  const stated = latest(reports, 'total');
  if (!codes?.length || !currency || !stated) return undefined;
  const total = toUnits(stated);
  const at = latest(reports, 'at') ?? Math.min(...reports.map(timeOf));
  const { state, spent = false, refunded, owed = 0n } = progressOf(reports);
  // Each way of telling it gives a least amount.
  const refund = largest(refunded, refundOf(reports, total, currency));
  const left = state === 'refunded' ? 0n : largest(0n, total - refund);
  const revenue = largest(0n, left - owed);
  const isGone = state === 'paid' && total > 0n && revenue === 0n;
  const vouchers = codes.filter((voucher) => !isEarly(at, voucher));
  return {
    at,
    state: vouchers.length === 0 ? 'early' : isGone ? (left > 0n ? 'unpaid' : 'refunded') : state,
    spent: spent || state === 'paid' || state === 'refunded',
    currency,
    total,
    outstanding: left - revenue,
    revenue,
    vouchers: vouchers.length > 0 ? vouchers : codes,
  };
}
