import type { Campaign } from '../../../campaign/campaign.ts';
import { ImportError, quote } from '../../../shop-files/tables/cells.ts';
import { createExpiryReader, isDayFirst } from '../../codes/expiry.ts';
import { currency as currencyCode, orderId } from '../fields.ts';
import { addUp, toUnits } from '../money.ts';
import type { OrderNews, OrderState } from '../order.ts';
import { stateNamed } from '../statuses.ts';
import {
  currencyIn,
  findDecimalMark,
  readAmount,
  type DecimalMark,
} from '../../../shop-files/amounts.ts';
import type { Layout, Role } from './columns.ts';
import { codesIn, readItems, type Line } from './group-rows.ts';

/** The answers to what an import may ask of a file's values. */
export interface Answers {
  /** The currency of the orders that do not state theirs. */
  in?: string;
  decimals?: DecimalMark;
  dates?: 'day-first' | 'month-first';
  /** For a status that is not known: `Ready=paid`, or `Ready=unpaid`. */
  means?: string[];
}

/** An order that cannot be read. The others still can. */
export class Unreadable extends Error {
  constructor(
    reason: string,
    readonly cell: string,
  ) {
    super(reason);
  }
}

const ask = (question: string, option: keyof Answers, choices: string[][]): ImportError =>
  new ImportError(question, {
    option,
    choices: choices.map(([value = '', label = '']) => ({ value, label })),
  });

/** Makes the reader of one order's rows. All of a file's rows show how it writes amounts and dates. */
export function createOrderReader(
  { heading, columns }: Layout,
  all: Line[],
  answers: Answers,
  campaign: Campaign,
): (lines: Line[]) => OrderNews {
  const mark =
    answers.decimals ??
    findDecimalMark(new Set(all.flatMap((it) => [it.total, it.discount, it.refunded])));
  const dayFirst = answers.dates
    ? answers.dates === 'day-first'
    : isDayFirst(all.map(({ date }) => date));
  const momentsIn = createExpiryReader(campaign.schedule.timeZone, dayFirst);
  const fileCurrency = answers.in ?? currencyIn(heading.cells[columns.total ?? -1] ?? '');

  function amountIn(cell: string, currency: string, own = mark): string {
    const [amount, other] = readAmount(cell, currency, own);
    if (!amount) throw new Unreadable('An amount that cannot be read', cell);
    if (!other) return amount;
    throw ask(`Is ${quote(cell)} ${amount} or ${other}?`, 'decimals', [
      ['point', `a decimal point: ${amount}`],
      ['comma', `a decimal comma: ${other}`],
    ]);
  }

  function momentIn(cell: string): number {
    // A day with no time is read as its end.
    const [at, other] = new Set(momentsIn(cell).map((ms) => (cell.includes(':') ? ms : ms - 1)));
    if (!at || at > Date.UTC(3000, 0)) throw new Unreadable('A date that cannot be read', cell);
    if (!other) return at;
    throw ask(`Does ${quote(cell)} begin with the day or the month?`, 'dates', [
      ['day-first', 'day, then month'],
      ['month-first', 'month, then day'],
    ]);
  }

  function stateIn(cell: string): OrderState {
    if (!cell && 'status' in columns) throw new Unreadable('No status', cell);
    const choices = [
      [`${cell}=paid`, 'them: they are paid'],
      [`${cell}=unpaid`, 'none of them'],
    ];
    const meant = (['paid', 'unpaid'] as const).find((it) =>
      answers.means?.includes(`${cell}=${it}`),
    );
    const state = cell ? (meant ?? stateNamed(cell)) : 'paid';
    if (state) return state;
    throw ask(`Are orders with the status ${quote(cell)} paid?`, 'means', choices);
  }

  function currencyOf(cell: string, total: string): string {
    const stated = currencyCode.safeParse(cell).data ?? currencyIn(cell);
    if (!stated && /\p{L}{4}/u.test(cell))
      throw new Unreadable('A currency that is not known', cell);
    const currency = stated ?? currencyIn(total) ?? fileCurrency;
    if (currency) return currency;
    const names = new Intl.DisplayNames('en', { type: 'currency' });
    const codes = new Set([campaign.currency, ...Intl.supportedValuesOf('currency')]);
    const choices = [...codes].map((code) => [code, `${code}: ${names.of(code)}`]);
    throw ask('The file does not say which currency its amounts are in.', 'in', choices);
  }

  return (lines) => {
    const first = (role: Role): string => lines.find((line) => line[role])?.[role] ?? '';
    const [id, number] = [first('id'), first('number')].map((it) => orderId.safeParse(it).data);
    if (!id && !number)
      throw new Unreadable('No order number, or one that a spreadsheet has rounded', '');
    const currency = currencyOf(first('currency'), first('total'));
    const amount = (cell: string, own?: DecimalMark): string => amountIn(cell, currency, own);
    const size = (cell: string, own?: DecimalMark): string => amount(cell, own).replace('-', '');

    const priced = lines
      .filter(({ total }) => total)
      .map((it) => ({ ...it, total: amount(it.total) }));
    const [own, ...others] = priced.filter(({ total }) => !total.startsWith('-'));
    if (!own) throw new Unreadable('No total', first('total'));
    if (others.some(({ total }) => toUnits(total) !== toUnits(own.total)))
      throw new Unreadable('Its rows have different totals', first('total'));
    const refundRows = priced.flatMap(({ total }) => (total.startsWith('-') ? total.slice(1) : []));
    const refundItems = readItems(own.refunded).map((item) => size(item.amount ?? '0', 'point'));
    const refunds = refundItems.length > 0 || !own.refunded ? refundItems : [size(own.refunded)];

    // With a row for each coupon, each has that coupon's discount.
    const coupons = new Map(lines.filter(({ code }) => code).map((line) => [line.code, line]));
    const codes = [...coupons.values()].flatMap((line) => {
      const uses = codesIn(line);
      const isOwn = coupons.size > 1 && uses.length === 1 && line.discount;
      return uses.map(({ code, discount }) => ({
        code,
        discount: discount ? size(discount, 'point') : isOwn ? size(line.discount) : undefined,
      }));
    });
    return {
      id,
      number,
      at: momentIn(own.date || first('date')),
      state: own.cancelled ? 'cancelled' : stateIn(own.status || first('status')),
      currency,
      total: own.total,
      refunded: addUp(refunds.length > 0 ? refunds : refundRows),
      codes,
      discount: first('discount') ? size(first('discount')) : undefined,
    };
  };
}
