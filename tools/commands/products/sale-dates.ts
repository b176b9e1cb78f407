import { parseDate } from '../../../src/check/settings/parse-date.ts';
import { quote } from '../../../src/check/problem.ts';
import type { Answers } from '../../../src/shop-files/products/answers.ts';
import { ImportError } from '../../../src/shop-files/tables/cells.ts';
import { SPREADSHEET_EPOCH } from '../../../src/shop-files/spreadsheet-dates.ts';

const DAY_MS = 86_400_000;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)(.*)/;

/** Whether the moment that a cell names has come. Throws if that would be a guess. */
export type HasPassed = (cell: string, edge: 'start' | 'end', place: string) => boolean;

/** Makes a judge of a file's dates. All of them, in `cells`, show whether the day or month is first. */
export function createDateJudge(
  cells: string[],
  timeZone: string,
  now: number,
  order?: Answers['dates'],
): HasPassed {
  const parts = cells.map((cell) => YEAR_LAST.exec(cell) ?? []);
  const dayFirst = order
    ? order === 'day-first'
    : parts.some(([, first, mark]) => Number(first) > 12 || mark === '.');
  const monthFirst = order ? !dayFirst : parts.some(([, , , second]) => Number(second) > 12);

  function readings(cell: string): string[] {
    if (/^\d{5}([.,]\d+)?$/.test(cell)) {
      const moment = new Date(SPREADSHEET_EPOCH + Number(cell.replace(',', '.')) * DAY_MS);
      return [moment.toISOString().slice(0, cell.length > 5 ? 19 : 10)];
    }
    const [, first, , second, year, time] = YEAR_LAST.exec(cell) ?? [];
    if (!year)
      return [cell.replace(/^(\d\d?-[a-z]{3}-)(\d\d)\b/i, (_, day, yy) => `${day}20${yy}`)];
    const orders = [
      [second, first],
      [first, second],
    ].filter(([month]) => Number(month) <= 12);
    if (orders.length === 2 && dayFirst !== monthFirst) orders.splice(dayFirst ? 1 : 0, 1);
    return orders.map(([month, day]) => `${year.padStart(4, '20')}-${month}-${day}${time}`);
  }

  return (cell, edge, place) => {
    const subject = `The date ${quote(cell)} in ${place}`;
    let answers: boolean[];
    try {
      answers = readings(cell).map((date) => parseDate(date, timeZone, edge) <= now);
    } catch {
      answers = [];
    }
    if (answers.length === 0)
      throw new Error(`${subject} cannot be read. Write it like 2027-03-08.`);
    if (new Set(answers).size > 1) {
      throw new ImportError(`${subject} may have the day or the month first.`, {
        option: 'dates',
        choices: [
          { value: 'day-first', label: 'The day is first' },
          { value: 'month-first', label: 'The month is first' },
        ],
      });
    }
    return answers.includes(true);
  };
}
