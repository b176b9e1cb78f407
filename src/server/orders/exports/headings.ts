// What the headings of order exports say. A word that is missing here costs a question, never a wrong sum.
import { anyOf, plain, STATUS, within } from '../../codes/words.ts';

/** Best first. */
const HEADINGS = {
  id: 'order id, id, post id',
  number: `order number, order no, order nr, order, order name, order reference, increment id,
    bestellnummer, bestellung, bestell nr, numéro de commande, n de commande, commande,
    número de pedido, número do pedido, pedido, nomor pesanan, no pesanan, 订单号, 订单编号, 訂單編號,
    訂單號碼, 注文番号, 주문번호, رقم الطلب, reference, number, name`,
  code: `discount code, discount codes, coupon code, coupon codes, coupon items, coupons, coupon s,
    coupons used, coupon, voucher code, voucher, promo code, promotion code, gutscheincode,
    rabattcode, gutschein, gutscheine, gutschein e, code promo, code de réduction, cupón, cupones,
    código de descuento, cupón de descuento, cupom de desconto, cupom, cupons, kode voucher, kode kupon, 优惠码, 优惠券码, 折扣码, 券码, 优惠券,
    優惠碼, 折扣碼, 優惠券, クーポンコード, クーポン, 쿠폰 코드, 쿠폰 번호, 쿠폰, رمز الخصم, code, codes`,
  total: `order total, order total amount, order total inc tax, grand total, grand total purchased,
    total, total price, total amount, total paid, gesamtbetrag, gesamtsumme, bestellsumme, gesamt,
    total ttc, montant total, importe total, valor total, total pembayaran, 实付金额, 订单金额, 订单总额,
    訂單金額, 訂單總額, 合計金額, 合計, 결제 금액, 총 결제 금액, الإجمالي, amount, betrag, net sales`,
  date: `created at, order date, date created, date placed, purchase date, sale date, placed at, created, date,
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
  outstanding:
    'outstanding balance, total outstanding, outstanding, balance due, amount due, total due',
  adjusted: 'adjusted order total, adjusted total',
};

export type Role = keyof typeof HEADINGS;
export const ROLES = Object.keys(HEADINGS) as Role[];

const WHEN =
  anyOf(`order, orders, date, time, at, on, of, is, s, de, do, da, del, du, la, der, pedido, commande,
  bestellung, datum, data, fecha, em, le, am, 订单, 訂單, 注文, 주문, 时间, 日期, 日時`);
const FILLER = `(?:${WHEN}|${anyOf('total, amount, value, sum, valor, montant, importe, betrag, 金额, 金額, 금액')})`;
const PAYMENT =
  anyOf(`payment, financial, zahlung*, zahlungsstatus, paiement, pago, pagamento, pembayaran,
  支付, 付款, 支払, 支払い, 決済, 결제`);
const REFUND = anyOf(
  `refund*, erstatt*, rückerstatt*, rembours*, reembols*, estorn*, rimbors*, 退款, 返金, 환불`,
);
const CANCEL = anyOf(
  `cancel*, cancellation, cancelamento, storn*, stornierung, annul*, anulad*, 取消, キャンセル, 취소`,
);
const LOSS = anyOf(
  `return*, retour*, devol*, void*, chargeback*, dispute*, credit, 退货, 退貨, 返品, 반품`,
);
const DOUBT = anyOf(
  'paid, unpaid, test, due, outstanding, balance, deleted, bezahlt, payé, pagado',
);
const SHIPPING =
  anyOf(`shipping, shipped, ship, shipment, delivery, delivered, fulfillment, fulfilment,
  fulfilled, tracking, versand*, liefer*, livraison, expédition, envío, entrega, frete, pengiriman, 配送, 发货,
  物流, 运费, 送料, 배송`);
/** What an export says of customers, products and the parts of a total. */
const DETAIL = anyOf(`payment method, payment type, payment reference*, payment id, payment terms,
  next payment due, transaction id, order value, order net, net order, n revenue,
  order key, import key, order type, risk level, accepts marketing, download permissions, user agent,
  coupon details, card processing, compare at, completed date, modified, updated, created, customer, buyer,
  user, name, e mail, email, phone, company, address, street, city, zip, zipcode, postcode, postal, province,
  state, country, ip, note, notes, remarks, comment*, tags, source, channel, device, employee, location, vendor, receipt, invoice,
  product, products, item, items, lineitem, sku, variant, quantity, qty, price, cost, weight, subtotal, tax,
  taxes, vat, duties, fee, fees, discount, currency,
  kunde, kundentyp, vorname, nachname, adresse, stadt, ort, plz, land, telefon, produkt*, artikel, menge,
  zwischensumme, steuer, mwst, zahlungsart, zuordnung, client*, nom, prénom, ville, pays, téléphone, produit*,
  article*, quantité, sous total, tva, nombre, correo, ciudad, teléfono, producto*, artículo*, cantidad,
  impuesto*, nome, comprador, cidade, telefone, endereço, produto*, quantidade, nama, produk,
  客户, 姓名, 地址, 电话, 商品, 数量, 氏名, 住所, 상품, 수량`);
/** These say nothing alone. */
const QUALIFIER =
  anyOf(`id, number, code, type, title, method, first, last, full, line, cart, sold, formatted,
  attributes, requires, taxable, adjusted, sales, inc, incl, ex, excl, rate, e, tipo, verkaufte, vendus, vendidos, wt`);

const hasAny = (...sources: string[]): ((text: string) => boolean) => {
  const pattern = within(`(?:${sources.join('|')})`);
  return (text) => pattern.test(plain(text));
};

/** Makes a test for a heading that has one of the `main` words, and otherwise only the `others`. */
function madeOf(main: string[], others: string[]): (heading: string) => boolean {
  const hasMain = hasAny(...main);
  const word = new RegExp(within(`(?:${[...main, ...others].join('|')})`), 'gu');
  return (heading) => hasMain(heading) && !plain(heading).replace(word, '').trim();
}

export const isOfPayment = hasAny(PAYMENT);
export const isOfShipping = hasAny(SHIPPING);
export const isOfAddress = hasAny(anyOf('city, zip, postcode, cidade, cep, ciudad, ville'));
/** Alone, it may head a status or a part of an address. */
export const isState = (heading: string): boolean => /^(state|estado|etat)$/.test(plain(heading));
/** Free text or labels, where staff may have noted a refund. */
export const isOfRemarks = hasAny(anyOf('tags, note, notes, remarks, comment*'));
export const isOfStatus = hasAny(STATUS);
/** Whether a heading or a value speaks of money that went back. */
export const isOfLoss = hasAny(REFUND, CANCEL, LOSS);
/** Whether a heading suggests that its column decides what counts. */
export const isAlarming = hasAny(REFUND, CANCEL, LOSS, DOUBT, STATUS);
export const isPaidDate = (heading: string): boolean =>
  /^(paid (at|on|date)|date paid)$/.test(plain(heading));

const isDetail = madeOf([DETAIL, SHIPPING], [FILLER, QUALIFIER, '\\d+']);
const isShippingStatus = madeOf([SHIPPING], [STATUS, FILLER, DETAIL]);
/** Says how far the parcel has come, or what kind of order it is. */
export const isOfStage = madeOf([SHIPPING, anyOf('order type')], [STATUS, FILLER]);
const isRefund = madeOf([REFUND], [FILLER]);
const LESS_REFUND = /[-−] ?refund/i;
const isOfVisitor = hasAny(anyOf('billing, attribution, utm'));

/** Whether every word of a heading is known to be about something that leaves the sum alone. */
export const isDescriptive = (heading: string): boolean =>
  isDetail(heading.replace(LESS_REFUND, '')) ||
  isShippingStatus(heading) ||
  (isOfVisitor(heading) && !isAlarming(heading.replace(/state/i, '')));

/** The roles that a file may have several columns of, and how to tell those that are not listed. */
export const SEVERAL: Partial<Record<Role, (heading: string) => boolean>> = {
  status: madeOf([STATUS], [FILLER, PAYMENT]),
  refunded: (heading) => isRefund(heading) && !LESS_REFUND.test(heading),
  cancelled: madeOf([CANCEL], [WHEN]),
  code: (heading) => /^(coupon|(coupon|discount|voucher|promo) code) ?\d$/.test(plain(heading)),
};

const bare = (text: string): string => plain(text).replaceAll(' ', '');
const RANKS = new Map(
  ROLES.flatMap((role) =>
    HEADINGS[role].split(',').map((heading, rank) => [bare(heading), { role, rank }] as const),
  ),
);

/** The role that a heading names, whatever currency follows it in brackets. The lowest rank is the surest. */
export function roleOf(heading: string): { role: Role; rank: number } | undefined {
  const words = heading.replace(/\(([A-Z]{3}|[^\w\s]+)\)$/u, '');
  const role = ROLES.find((it) => SEVERAL[it]?.(words));
  return RANKS.get(bare(words)) ?? (role && { role, rank: RANKS.size });
}

export const isOfTotal = (heading: string): boolean =>
  roleOf(heading)?.role === 'total' || LESS_REFUND.test(heading);
