import type { Row } from '../../../shop-files/tables/cells.ts';
import { plain } from '../../codes/words.ts';
import { orderId } from '../fields.ts';
import { addUp, toAmount, toUnits } from '../money.ts';
import type { CodeUse, OrderNews } from '../order.ts';
import { stateNamed } from '../statuses.ts';
import { columnsOf, type Layout } from './columns.ts';
import { cellIn, cellsIn, codesIn, isNegative, nameIn, readItems } from './group-rows.ts';
import type { Role } from './headings.ts';
import type { Answers } from './options.ts';
import { isDate, isNo, isYes, type Status } from './read-status.ts';
import type { Values } from './read-values.ts';
import { Unreadable } from './unreadable.ts';

/** What a file leaves unsaid of an order that it does record. */
export const DOUBTS = {
  refund: 'Partly refunded, but the amount of the refund is unknown, so the whole total counts',
  flag: 'Marked as refunded, but the amount of the refund is unknown, so none of the total counts',
  payment: 'Partly paid, but the amount paid is unknown, so none of the total counts',
  discount: 'The discount is no amount, so it is unknown and counts as nothing',
};

export interface ReadOrder {
  order: OrderNews & { at: number; currency: string; total: string };
  doubts: (keyof typeof DOUBTS)[];
}

const isSame = (amounts: string[]): boolean => new Set(amounts.map((it) => toUnits(it))).size <= 1;

/** One order's rows, with the means to read their cells. */
interface OrderRows {
  layout: Layout;
  rows: Row[];
  /** An amount without its sign. */
  size(cell: string, mark?: 'point'): string;
}

/** What the refund columns say has gone back, and whether one says so with no amount. */
function refundIn({ layout, rows, size }: OrderRows, isAdded: boolean): [string, boolean] {
  const isFlag = (cell: string): boolean =>
    (isDate(cell) && readItems(cell).length === 0) ||
    (cell !== '1' && isYes(cell)) ||
    stateNamed(cell) === 'refunded';
  const columns = columnsOf(layout, 'refunded').map((column) => cellsIn(rows, column));
  const sums = columns.flatMap((cells) => {
    const amounts = cells
      .filter((cell) => !isFlag(cell))
      .map((cell) => {
        const items = readItems(cell).map((item) => size(item.amount ?? '0', 'point'));
        if (items.length > 0) return addUp(items);
        if (cell === '1') throw new Unreadable('A refund of 1, which may mean "yes"', cell);
        return isNo(cell) ? '0' : size(cell);
      });
    // The same amount on each row is the order's. Different ones are those of its products.
    const sum = addUp(isSame(amounts) && !isAdded ? amounts.slice(0, 1) : amounts);
    return toUnits(sum) > 0n ? sum : [];
  });
  if (!isSame(sums)) throw new Unreadable('Its columns have different refunds', sums.join(', '));
  return [sums[0] ?? '0', columns.flat().some(isFlag)];
}

/** With a row for each coupon, each has that coupon's discount. */
function codesOf(
  { layout, rows, size }: OrderRows,
  discountIn: (rows: Row[]) => string | undefined,
): CodeUse[] {
  const cellOf = (row: Row): string[] => columnsOf(layout, 'code').map((it) => cellIn(row, it));
  const coupons = new Map(rows.map((row) => [cellOf(row).join(''), row]));
  coupons.delete('');
  return [...coupons.values()].flatMap((row) => {
    const uses = cellOf(row).flatMap(codesIn);
    const own = coupons.size > 1 && uses.length === 1 ? discountIn([row]) : undefined;
    return uses.map(({ code, discount }) => ({
      code,
      discount: discount ? size(discount, 'point') : own,
    }));
  });
}

/** Makes the reader of one order's rows. */
export function createOrderReader(
  layout: Layout,
  values: Values,
  readStatus: (rows: Row[]) => Status,
): (rows: Row[], totals: Answers['totals']) => ReadOrder {
  const cellsOf = (rows: Row[], role: Role): string[] => cellsIn(rows, columnsOf(layout, role)[0]);
  // Shopify never gives a code back.
  const isShopify = ['name', 'financial status'].every((heading) =>
    layout.columns.some(({ name }) => plain(name) === heading),
  );

  return (rows, totals) => {
    const sales = rows.filter((row) => !cellsOf([row], 'total').some(isNegative));
    const first = (role: Role): string => cellsOf([...sales, ...rows], role)[0] ?? '';
    const [id, number] = [first('id'), first('number')].map(
      (it) => orderId.safeParse(nameIn(it)).data,
    );
    if (!id && !number)
      throw new Unreadable('No order number, or one that a spreadsheet has rounded', '');
    const currency = values.currencyOf(first('currency'), first('total'));
    const size: OrderRows['size'] = (cell, mark) =>
      values.amountIn(cell, currency, mark).replace('-', '');
    const doubts = new Set<keyof typeof DOUBTS>();

    const isAdded = totals === 'added';
    const prices = cellsOf(sales, 'total').map((cell) => size(cell));
    if (!prices[0]) throw new Unreadable('No total', first('total'));
    if (!isAdded && !isSame(prices))
      throw new Unreadable('Its rows have different totals', first('total'));
    const total = isAdded ? addUp(prices) : prices[0];
    const at = values.momentIn(first('date'));

    const [stated, isFlagged] = refundIn({ layout, rows: sales, size }, isAdded);
    const refundRows = cellsOf(rows, 'total').filter(isNegative);
    let refunded = toUnits(stated) > 0n ? stated : addUp(refundRows.map((cell) => size(cell)));
    // An adjusted total of 0 means that there was no adjustment.
    const adjusted = toUnits(size(first('adjusted') || '0'));
    const taken = adjusted > 0n ? toUnits(total) - adjusted : 0n;
    if (taken > toUnits(refunded)) refunded = toAmount(taken);

    function discountIn(own: Row[]): string | undefined {
      const cells = cellsOf(own, 'discount').slice(0, isAdded ? undefined : 1);
      try {
        const amounts = cells.map((cell) => (isNo(cell) && !/\d/.test(cell) ? '0' : size(cell)));
        return amounts.length > 1 ? addUp(amounts) : amounts[0];
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        return void doubts.add('discount');
      }
    }
    const codes = codesOf({ layout, rows, size }, discountIn);
    const discount = discountIn([...sales, ...rows.filter((row) => !sales.includes(row))]);

    const status = readStatus(sales);
    let { state } = status;
    const hasRefund = toUnits(refunded) > 0n;
    if (state === 'paid' && !hasRefund && status.isPartlyRefunded) doubts.add('refund');
    else if (state === 'paid' && !hasRefund && isFlagged) {
      doubts.add('flag');
      state = 'refunded';
    }
    if (state === 'unpaid' && status.isPartlyPaid) doubts.add('payment');
    // A shop may show a refund as owed again.
    const owed = status.isPartlyPaid || !hasRefund ? first('outstanding') : '';
    const order = {
      ...{ id, number, at, state, currency, refunded, codes, discount },
      total: taken < 0n ? toAmount(adjusted) : total,
      outstanding: owed && !isNegative(owed) ? size(owed) : undefined,
      spent: isShopify || status.isWaiting || undefined,
    };
    return { order, doubts: [...doubts] };
  };
}
