// All of a file's rows show how it writes amounts, dates and currencies.
import { fromWallClock } from '../../../campaign/calendar.ts';
import type { Campaign } from '../../../campaign/campaign.ts';
import {
  currencyIn,
  findDecimalMark,
  readAmount,
  unitIn,
  type DecimalMark,
} from '../../../shop-files/amounts.ts';
import { SPREADSHEET_EPOCH } from '../../../shop-files/spreadsheet-dates.ts';
import { ImportError, quote, type Row } from '../../../shop-files/tables/cells.ts';
import { createExpiryReader, isDayFirst } from '../../codes/expiry.ts';
import { currency as currencyCode } from '../fields.ts';
import { columnsOf, type Layout } from './columns.ts';
import { cellsIn } from './group-rows.ts';
import type { Role } from './headings.ts';
import type { Answers } from './options.ts';
import { Unreadable } from './unreadable.ts';

const DAY_SECONDS = 86_400;

/** Each throws `Unreadable`, or a question where a cell can be read in two ways. */
export interface Values {
  amountIn(cell: string, currency: string, mark?: DecimalMark): string;
  momentIn(cell: string): number;
  currencyOf(cell: string, total: string): string;
}

/** Writes out 1.25050E+03, but not 1.25E+03, whose cents a spreadsheet may have rounded away. */
function inFull(cell: string, mark?: DecimalMark): string {
  const [, decimals = '', power] = /^-?\d[.,](\d+)E\+?(\d\d?)$/i.exec(cell) ?? [];
  if (power === undefined || decimals.length < Number(power) + 2) return cell;
  return String(Number(cell.replace(',', '.'))).replace('.', mark === 'comma' ? ',' : '.');
}

const ask = (question: string, option: keyof Answers, choices: string[][]): ImportError =>
  new ImportError(question, {
    option,
    choices: choices.map(([value = '', label = '']) => ({ value, label })),
  });

/** What the file itself shows outranks the `earlier` answers, which were about another file. */
export function createValueReader(
  layout: Layout,
  all: Row[],
  [answers, earlier]: [Answers, Answers],
  campaign: Campaign,
): Values {
  const cellsOf = (...roles: Role[]): string[] =>
    roles.flatMap((role) => columnsOf(layout, role)).flatMap((column) => cellsIn(all, column));
  const mark =
    answers.decimals ??
    findDecimalMark(new Set(cellsOf('total', 'discount', 'refunded'))) ??
    earlier.decimals;
  const isSaid = ({ dates }: Answers): boolean | undefined => dates && dates === 'day-first';
  const dayFirst = isSaid(answers) ?? isDayFirst(cellsOf('date')) ?? isSaid(earlier);
  const { timeZone } = campaign.schedule;
  const momentsIn = createExpiryReader(timeZone, dayFirst);
  const fileCurrency =
    answers.in ?? currencyIn(columnsOf(layout, 'total')[0]?.name ?? '') ?? earlier.in;
  let fileSign = '';

  return {
    amountIn(cell, currency, own = mark) {
      const [amount, other] = readAmount(inFull(cell, own), currency, own);
      if (!amount) throw new Unreadable('An amount that cannot be read', cell);
      if (!other) return amount;
      throw ask(`Is ${quote(cell)} ${amount} or ${other}?`, 'decimals', [
        ['point', `a decimal point: ${amount}`],
        ['comma', `a decimal comma: ${other}`],
      ]);
    },

    momentIn(cell) {
      // A spreadsheet's count of days has the time as its fraction.
      if (/^[3-7]\d{4}[.,]\d*[1-9]/.test(cell)) {
        const seconds = Math.round(parseFloat(cell.replace(',', '.')) * DAY_SECONDS);
        return fromWallClock(SPREADSHEET_EPOCH + seconds * 1000, timeZone);
      }
      // A day with no time is read as its end.
      const [at, other] = new Set(momentsIn(cell).map((ms) => (cell.includes(':') ? ms : ms - 1)));
      if (!at || at > Date.UTC(3000, 0)) throw new Unreadable('A date that cannot be read', cell);
      if (!other) return at;
      throw ask(`Does ${quote(cell)} begin with the day or the month?`, 'dates', [
        ['day-first', 'day, then month'],
        ['month-first', 'month, then day'],
      ]);
    },

    currencyOf(cell, total) {
      const stated = currencyCode.safeParse(cell).data ?? currencyIn(cell);
      if (!stated && /\p{L}{4}/u.test(cell))
        throw new Unreadable('A currency that is not known', cell);
      const own = stated ?? currencyIn(total);
      if (own) return own;
      // One answer cannot stand for both $ and ¥.
      const sign = cell || unitIn(total).replace(/[-−+()\s]/g, '');
      if (sign && sign !== (fileSign ||= sign))
        throw new Unreadable('Another currency than the orders above it', cell || total);
      if (fileCurrency) return fileCurrency;
      const names = new Intl.DisplayNames('en', { type: 'currency' });
      const codes = new Set([campaign.currency, ...Intl.supportedValuesOf('currency')]);
      const choices = [...codes].map((code) => [code, `${code}: ${names.of(code)}`]);
      throw ask('The file does not say which currency its amounts are in.', 'in', choices);
    },
  };
}
