import { fromWallClock } from '../../campaign/calendar.ts';
import { SPREADSHEET_EPOCH } from '../../shop-files/spreadsheet-dates.ts';
import { plain } from './words.ts';

const DAY_MS = 86_400_000;
const MONTH_LANGUAGES = 'en de fr es pt it nl pl sv tr id ru'.split(' ');
const YEAR_FIRST = /(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)|^(20\d\d)(\d\d)(\d\d)$/g;
const YEAR_LAST = /(?<!\d)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/g;
const TIME = /(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([AP]M)? ?(Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;

type Day = [year: number, month: number, day: number];

/** Whether a column's dates, such as 25/03/2027, show that the day comes first. */
export function isDayFirst(cells: string[]): boolean | undefined {
  const dates = cells.flatMap((cell) => [...cell.matchAll(YEAR_LAST)]);
  if (dates.some(([, first]) => Number(first) > 12)) return true;
  if (dates.some(([, , , second]) => Number(second) > 12)) return false;
  return dates.some(([, , mark]) => mark === '.') || undefined;
}

function monthNames(): [string, number][] {
  return MONTH_LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, {
      month: 'long',
      day: 'numeric',
      timeZone: 'UTC',
    });
    return Array.from({ length: 12 }, (_, month): [string, number] => {
      const name = format.formatToParts(Date.UTC(2001, month)).find(({ type }) => type === 'month');
      return [plain(name?.value ?? ''), month + 1];
    });
  });
}

/**
 * Makes a reader that gives the moments at which a cell may mean that a code ends: two for
 * 03/04/2027 if the order is not known, and none if it holds no date. Of a range, the end counts.
 */
export function createExpiryReader(
  timeZone: string,
  dayFirst?: boolean,
): (cell: string) => number[] {
  let months: [string, number][] | undefined;

  function daysIn(text: string): Day[] {
    const iso = [...text.matchAll(YEAR_FIRST)].at(-1)?.slice(1).filter(Boolean);
    if (iso) return [iso.map(Number) as Day];
    const [, a = 0, , b = 0, year] = [...text.matchAll(YEAR_LAST)].at(-1)?.map(Number) ?? [];
    if (year !== undefined) {
      const orders: Day[] = [
        [year, b, a],
        [year, a, b],
      ];
      const possible = orders.filter(([, month]) => month <= 12);
      return possible.length < 2 || dayFirst === undefined
        ? possible
        : [orders[dayFirst ? 0 : 1] as Day];
    }
    const names = plain(text).match(/\p{L}{3,}/gu) ?? [];
    const numbers = text.match(/\d+/g)?.map(Number) ?? [];
    months ??= monthNames();
    const month = months.find(([name]) => names.some((part) => name.startsWith(part)))?.[1];
    return month && numbers.length === 2
      ? [[numbers[1] as number, month, numbers[0] as number]]
      : [];
  }

  return (cell) => {
    if (/^\d{10}(\d{3})?$/.test(cell)) return [Number(cell.padEnd(13, '0'))];
    if (/^[3-7]\d{4}(\.\d+)?$/.test(cell)) {
      return [fromWallClock(SPREADSHEET_EPOCH + (parseInt(cell) + 1) * DAY_MS, timeZone)];
    }
    const [, hour = 24, minute = 0, second = 0, half, zone] = TIME.exec(cell) ?? [];
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    return daysIn(cell.replace(TIME, '').trim()).flatMap(([written, month, day]) => {
      // Thai dates count their years from 543 BC.
      const year =
        written < 100 ? 2000 + written : written > 2500 && written < 2700 ? written - 543 : written;
      if (year <= 1970 || !month || month > 12) return [];
      const wall = Date.UTC(year, month - 1, day, hours, Number(minute), Number(second));
      if (!zone) return fromWallClock(wall, timeZone);
      return wall + Date.parse(`1970-01-01T00:00${/\d/.test(zone) ? zone : 'Z'}`);
    });
  };
}
