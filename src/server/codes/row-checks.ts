import { quote } from '../../shop-files/tables/cells.ts';
import { mostly, nameOf, type Column } from './columns.ts';
import { createExpiryReader, isDayFirst } from './expiry.ts';
import { stateOf, truthOf, type State } from './states.ts';
import { plain } from './words.ts';

const DAY_MS = 86_400_000;
const MAX_REMEMBERED = 10_000;

/** When an import takes place, and when its campaign ends. */
export interface Calendar {
  now: number;
  timeZone: string;
  end?: number;
}

/** What another column says of a row's code. With a `note`, the code is still imported. */
export type Verdict = { leftOut: string } | { doubt: string; column: Column } | { note: string };
type Judge = (cell: string) => Verdict | undefined;

function judgeOf(column: Column, { now, timeZone, end = now }: Calendar): Judge | undefined {
  const name = nameOf(column);
  const as = (state: State): Verdict | undefined =>
    state === 'fresh'
      ? undefined
      : { leftOut: `${state[0]?.toUpperCase()}${state.slice(1)}, says ${name}` };
  const doubt = (cell: string, problem = 'is not understood'): Verdict => ({
    doubt: `${quote(cell)} in ${name} ${problem}`,
    column,
  });
  /** Reads a status, or else a yes or no. */
  const flag =
    (yes: State, no: State, blank: State = 'fresh'): Judge =>
    (cell) => {
      const truth = truthOf(cell);
      const state = cell
        ? (stateOf(cell) ?? (truth === undefined ? undefined : truth ? yes : no))
        : blank;
      return state ? as(state) : doubt(cell);
    };
  // Beside "available", an "issued" code is somebody's. Beside only "redeemed", it is new.
  const isIssued = (cell: string): boolean => plain(cell) === 'issued';
  const hasFresher = column.values.some((cell) => stateOf(cell) === 'fresh' && !isIssued(cell));
  const status: Judge = (cell) => {
    if (hasFresher && isIssued(cell)) return as('given out');
    const state = plain(cell) ? stateOf(cell) : 'fresh';
    return state ? as(state) : doubt(cell);
  };

  const filled: Judge = (cell) => ((truthOf(cell) ?? true) ? as('used') : undefined);

  switch (column.role) {
    case 'status':
      return status;
    case 'on':
      return flag('fresh', 'switched off');
    case 'off':
      return flag('switched off', 'fresh');
    case 'used': {
      const used = flag('used', 'fresh');
      // As in "Redeemed by".
      const namesSomebody = /( by| to| von| par| por|人|者|用户)$/.test(plain(column.heading));
      if (namesSomebody) return filled;
      const read = createExpiryReader(timeZone);
      // Such a heading may also stand over instructions, or over the time in which to use a code.
      const isProse =
        column.isFull &&
        mostly(
          column,
          (cell) => truthOf(cell) === undefined && !stateOf(cell) && !read(cell)[0],
          1,
        );
      if (isProse) return () => ({ note: `The ${name} was not understood` });
      return (cell) => {
        const moments = read(cell);
        if (moments.length === 0) return used(cell);
        return Math.min(...moments) > now + DAY_MS ? undefined : as('used');
      };
    }
    case 'order':
      // One that every row has is the purchase of the codes, or their place in the list.
      return column.isFull ? undefined : filled;
    case 'other-list':
      return (cell) =>
        cell.includes('@') ? { note: `May be somebody's own, says ${name}` } : undefined;
    case 'left':
      return (cell) => (/\d/.test(cell) && !/[1-9]/.test(cell) ? as('used') : undefined);
    case 'expiry': {
      const read = createExpiryReader(timeZone, isDayFirst(column.values));
      return (cell) => {
        const moments = read(cell);
        const past = moments.filter((moment) => moment <= now).length;
        if (past > 0)
          return past === moments.length
            ? as('expired')
            : doubt(cell, 'is past or not, as the day or the month comes first');
        if (moments.some((moment) => moment < end))
          return { note: `Expires before the campaign ends, says ${name}` };
        if (moments.length > 0) return undefined;
        if (stateOf(cell) === 'expired') return as('expired');
        return /[1-9]/.test(cell) ? { note: `No date could be read in ${name}` } : undefined;
      };
    }
    default:
      // Whatever its heading, a column with such words is a status.
      if (
        column.role ||
        !mostly(column, (cell) => /^(used|expired)$/.test(stateOf(cell) ?? ''), 0.001)
      ) {
        if (column.role === 'worth' || column.role === 'limit') return undefined;
        return (cell) => {
          const state = /\d/.test(cell) ? undefined : stateOf(cell);
          return state === 'used' || state === 'expired' ? as(state) : undefined;
        };
      }
      return status;
  }
}

/** Makes the check of a row's other columns. A reason to leave it out comes before any doubt. */
export function createRowCheck(
  columns: Column[],
  calendar: Calendar,
): (cells: string[]) => Verdict | undefined {
  const judges = columns.flatMap((column) => {
    const judge = judgeOf(column, calendar);
    return judge ? { at: column.at, judge, verdicts: new Map<string, Verdict | undefined>() } : [];
  });
  const [first, left] = ['first', 'left'].map((role) =>
    columns.find((column) => column.role === role),
  );
  const amount = (cell = ''): number =>
    parseFloat(cell.replace(/^\D+|[,.](?=\d{3})/g, '').replace(',', '.'));
  return (cells) => {
    if (first && left && amount(cells[left.at]) < amount(cells[first.at])) {
      return { leftOut: `Used, says ${nameOf(left)}` };
    }
    let found: Verdict | undefined;
    for (const { at, judge, verdicts } of judges) {
      const cell = cells[at] ?? '';
      if (verdicts.size > MAX_REMEMBERED) verdicts.clear();
      if (!verdicts.has(cell)) verdicts.set(cell, judge(cell));
      const verdict = verdicts.get(cell);
      if (verdict && 'leftOut' in verdict) return verdict;
      if (verdict && (!found || 'note' in found)) found = verdict;
    }
    return found;
  };
}
