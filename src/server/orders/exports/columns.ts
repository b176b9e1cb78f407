// The headings of order exports, best first. To teach the import another, add it here.
import { ImportError, quote, type Row, type Sheet } from '../../../shop-files/tables/cells.ts';
import { plain } from '../../codes/words.ts';

const HEADINGS = {
  id: 'order id, id, post id',
  number: `order number, order no, order nr, order, order name, order reference, increment id,
    bestellnummer, bestellung, bestell nr, numéro de commande, n de commande, commande,
    número de pedido, número do pedido, pedido, nomor pesanan, no pesanan, 订单号, 订单编号, 訂單編號,
    訂單號碼, 注文番号, 주문번호, رقم الطلب, reference, number, name`,
  code: `discount code, discount codes, coupon code, coupon codes, coupon items, coupons, coupon s,
    coupons used, coupon, voucher code, voucher, promo code, promotion code, gutscheincode,
    rabattcode, gutschein, gutscheine, gutschein e, code promo, code de réduction, cupón, cupones,
    código de descuento, cupom, cupons, kode voucher, kode kupon, 优惠码, 优惠券码, 折扣码, 券码, 优惠券,
    優惠碼, 折扣碼, 優惠券, クーポンコード, クーポン, 쿠폰 코드, 쿠폰 번호, 쿠폰, رمز الخصم, code, codes`,
  total: `order total, order total amount, order total inc tax, grand total, grand total purchased,
    total, total price, total amount, total paid, gesamtbetrag, gesamtsumme, bestellsumme, gesamt,
    total ttc, montant total, importe total, valor total, total pembayaran, 实付金额, 订单金额, 订单总额,
    訂單金額, 訂單總額, 合計金額, 合計, 결제 금액, 총 결제 금액, الإجمالي, amount, betrag, net sales`,
  date: `created at, order date, date created, date placed, purchase date, placed at, created, date,
    bestelldatum, datum, date de commande, fecha del pedido, fecha, data do pedido, data,
    tanggal pesanan, tanggal, 下单时间, 订单创建时间, 订单日期, 訂單日期, 日期, 注文日時, 注文日, 주문 일시,
    주문일, تاريخ الطلب, paid at, paid date`,
  status: `financial status, payment status, order status, status, state, zahlungsstatus,
    bestellstatus, statut, état, estado, situação, status pesanan, 订单状态, 訂單狀態, 状态, 狀態,
    ステータス, 주문 상태, الحالة`,
  currency: `currency, order currency, currency code, order currency code, währung, devise, moneda,
    moeda, mata uang, 币种, 货币, 幣別, 通貨, 통화, العملة`,
  discount: `discount amount, discount total, total discount, total discounts, cart discount amount,
    cart discount, coupon discount, discount, rabatt, rabattbetrag, remise, réduction, descuento,
    desconto, diskon, 优惠金额, 折扣金额, 折扣金額, 割引額, 할인 금액, الخصم`,
  refunded: `refunded amount, order refund amount, refund amount, total refunded, refunded total,
    refund items, refunded, refunds, refund, erstattet, erstattung, remboursé, reembolso,
    reembolsado, 退款金额, 退款金額, 返金額, 환불 금액`,
  cancelled: 'cancelled at, canceled at',
};

export type Role = keyof typeof HEADINGS;
export const ROLES = Object.keys(HEADINGS) as Role[];
/** What a file must have, as a question names it. */
const NEEDED = {
  number: 'order numbers',
  code: 'discount codes',
  total: 'totals',
  date: 'dates',
};
const HEAD_ROWS = 30;

/** By role, the heading of the column to use, where that is not the one that would be found. */
export type Chosen = Partial<Record<Role, string>>;

export interface Layout {
  sheet: Sheet;
  heading: Row;
  /** Each role's column. */
  columns: Partial<Record<Role, number>>;
}

const bare = (text: string): string => plain(text).replaceAll(' ', '');
/** Without a currency or a zone in brackets: Total (EUR). */
const headingKey = (cell: string): string => bare(cell.replace(/\(([A-Z]{3}|[^\w\s]+)\)$/u, ''));

function columnsIn(cells: string[], chosen: Chosen): Layout['columns'] {
  const keys = cells.map(headingKey);
  const columns: Layout['columns'] = {};
  for (const role of ROLES) {
    const wish = chosen[role];
    const places = wish
      ? [cells.indexOf(wish)]
      : HEADINGS[role].split(',').map((heading) => keys.indexOf(bare(heading)));
    const column = places.find((place) => place >= 0);
    if (column !== undefined) columns[role] = column;
  }
  // Shopify's name for an order's number is any other shop's for its customer.
  const isName = keys[columns.number ?? -1] === 'name' && !chosen.number;
  if (isName && !keys.includes('financialstatus')) delete columns.number;
  return columns;
}

function askColumn({ heading, sheet, columns }: Layout, role: Role, problem: string): ImportError {
  const below = sheet.top.filter(({ number }) => number > heading.number);
  const choices = heading.cells.flatMap((value, column) => {
    const sample = below.find(({ cells }) => cells[column])?.cells[column];
    const isFree = !Object.values(columns).includes(column);
    return value && sample && isFree
      ? { value, label: `column ${quote(value)}, with ${quote(sample)}` }
      : [];
  });
  return new ImportError(problem, { option: role, choices });
}

/** Finds the sheet and the row with the most headings that are known, and asks for what is missing. */
export function findLayout(sheets: Sheet[], chosen: Chosen): Layout {
  const layouts = sheets.flatMap((sheet) =>
    sheet.top
      .slice(0, HEAD_ROWS)
      .map((heading) => ({ sheet, heading, columns: columnsIn(heading.cells, chosen) })),
  );
  if (layouts.length === 0) throw new ImportError('The file is empty.');
  // With none known, the first wide row is likelier than a title.
  const merit = ({ columns, heading }: Layout): number =>
    Object.keys(columns).length + Math.min(heading.cells.length, 4) / 5;
  const layout = layouts.reduce((best, next) => (merit(next) > merit(best) ? next : best));
  if (layout.heading.cells.length < Object.keys(NEEDED).length) {
    throw new ImportError(
      `This is no export of orders. One has columns of ${Object.values(NEEDED).join(', ')}.`,
    );
  }
  for (const role of ROLES) {
    if (role in layout.columns) continue;
    const wish = chosen[role];
    if (wish) throw askColumn(layout, role, `There is no column ${quote(wish)}.`);
    if (role in NEEDED && !(role === 'number' && 'id' in layout.columns))
      throw askColumn(layout, role, `Which column has the ${NEEDED[role as 'code']}?`);
  }
  return layout;
}
