// Reports of one order come twice, late and out of order. What they add up to depends on none of that.
import { isDeepStrictEqual } from 'node:util';
import { shareOf, toUnits } from './money.ts';
import { ORDER_STATES, type OrderState, type Report, type Sale } from './order.ts';

const rank = (state?: OrderState): number => (state ? ORDER_STATES.indexOf(state) : -1);
const largest = (...amounts: bigint[]): bigint => amounts.reduce((a, b) => (a > b ? a : b));
const timeOf = ({ updatedAt, seenAt, restored }: Report): number =>
  restored ? Math.max(updatedAt ?? 0, seenAt) : (updatedAt ?? seenAt);

/** Oldest first. Shops tell the time in seconds, and an order can change twice in one. */
const byAge = (a: Report, b: Report): number =>
  timeOf(a) - timeOf(b) ||
  rank(a.state) - rank(b.state) ||
  Number(toUnits(a.refunded) - toUnits(b.refunded)) ||
  a.seenAt - b.seenAt;

/** Whether a later report says anew all that an earlier one said. */
function replaces(later: Report, earlier: Report): boolean {
  if (later.import !== earlier.import) return false;
  const goesBack =
    rank(later.state) < rank(earlier.state) || toUnits(later.refunded) < toUnits(earlier.refunded);
  if (goesBack && later.updatedAt === undefined) return false;
  const hasAll = (own = {}, other = {}): boolean => Object.keys(other).every((key) => key in own);
  return hasAll(later, earlier) && hasAll(later.refunds, earlier.refunds);
}

/** An order's reports with one more, and without those that no longer tell anything. */
export function withReport(reports: Report[], given: Report): Report[] {
  // As it will be read back, with no key that is undefined.
  const report: Report = JSON.parse(JSON.stringify(given));
  // The winner may have been erased since the order was first heard of.
  const known = reports.flatMap(({ codes = [] }) => codes);
  report.codes &&= report.codes.map((use) => ({
    ...known.find(({ code, game }) => game && code === use.code),
    ...use,
  }));
  // A second deletion is news, after a restore.
  const isRepeat = (other: Report): boolean =>
    report.updatedAt !== undefined &&
    isDeepStrictEqual({ ...other, seenAt: report.seenAt }, report);
  if (reports.some(isRepeat)) return reports;
  const all = [...reports, report].sort(byAge);
  return all.filter((one, at) => !all.slice(at + 1).some((later) => replaces(later, one)));
}

/** A report with no time of its own may be old, so it never takes an order back a step. */
function progressOf(reports: Report[]): { state: OrderState; refunded: bigint } {
  let [state, refunded]: [OrderState, bigint] = ['unpaid', 0n];
  for (const report of reports) {
    const isDated = report.updatedAt !== undefined;
    if (report.state && (isDated || rank(report.state) > rank(state))) state = report.state;
    if (report.refunded) refunded = largest(toUnits(report.refunded), isDated ? 0n : refunded);
  }
  return { state, refunded };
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

/** What reports come to, as `withReport` keeps them. Nothing, unless they name a code and a total. */
export function saleOf(reports: Report[]): Sale | undefined {
  const vouchers = latest(reports, 'codes');
  const currency = latest(reports, 'currency');
  const stated = latest(reports, 'total');
  if (!vouchers?.length || !currency || !stated) return undefined;
  const total = toUnits(stated);
  const { state, refunded } = progressOf(reports);
  // Each way of telling it gives a least amount.
  const refund = largest(refunded, refundOf(reports, total, currency));
  return {
    at: latest(reports, 'at') ?? Math.min(...reports.map(timeOf)),
    state: state === 'paid' && refund > 0n && refund >= total ? 'refunded' : state,
    currency,
    revenue: state === 'refunded' ? 0n : largest(0n, total - refund),
    vouchers,
  };
}
