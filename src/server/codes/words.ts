// The words of exports, in the languages that shops use. To teach the import one, add it here.

const PLAIN_LETTERS: Record<string, string> = { ı: 'i', ł: 'l', đ: 'd', ø: 'o', ß: 'ss' };

/** Text in lower case, without accents, and with single spaces between its words. */
export function plain(text: string): string {
  return text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ıłđøß]/g, (letter) => PLAIN_LETTERS[letter] as string)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

/** The source of a pattern for any word of a list. A `*` stands for a word's ending. */
export function anyOf(list: string): string {
  const words = list
    .split(',')
    .map((word) => plain(word) + (word.includes('*') ? '\\p{L}{0,5}' : ''));
  return `(?:${words.map((word) => word.replaceAll(' ', ' ?')).join('|')})`;
}

export const CODE = anyOf(`code, codes, kod, kode, koder, kody, kodu, koden, koodi, código, códigos,
  codice, codici, cod, codul, код, коды, κωδικός, קוד, كود, الكود, رمز, الرمز, कोड, mã, รหัส, โค้ด,
  コード, 코드, 码, 碼, 代码, 代碼, 编码, 編碼, 口令`);
export const VOUCHER =
  anyOf(`voucher, vouchers, evoucher, coupon, coupons, promo, promotion*, discount,
  gift, egift, certificate, redeem, redemption, claim, unique, reward, offer, activation, single use,
  gutschein, gutscheine, rabatt, rabat, aktion, geschenk, einlöse, réduction, remise, bon, cadeau,
  avantage, cupón, cupones, cupom, cupons, descuento, desconto, promocion*, vale, regalo, canje,
  sconto, buono, promozion*, korting, waardebon, kupon*, kupong, rabatowy, promocyjny, slevový,
  alennus, reducere, indirim, hediye, diskon, baucar, giảm giá, khuyến mãi, ưu đãi, промо, купон*,
  скидк*, ваучер*, сертификат*, κουπονιού, קופון, خصم, الخصم, قسيمة, القسيمة, كوبون, الكوبون, कूपन,
  คูปอง, ส่วนลด, クーポン, ギフト, 割引, プロモーション, プロモ, 引換, 쿠폰, 할인, 프로모션, 상품권,
  券, 优惠, 優惠, 兑换, 兌換, 折扣, 折價, 礼品, 禮品, 代金, 激活, 核销, 电子, 電子`);
export const CARD = anyOf(`card, karte, karten, carte, tarjeta, cartão, carta, kaart, kart, karty,
  kartu, thẻ, карт*, บัตร, カード, 카드, 卡`);
export const NUMBER = anyOf(`number, no, nr, num, nummer, numéro, numer, nomor, số, номер, رقم,
  หมายเลข, 番号, 번호, 号, 號, 号码, 號碼, 编号, 編號, 序號`);
export const FILLER = anyOf('de, del, di, da, do, du, la, na, n, s, of, your, list, text, на');
export const PIN =
  anyOf(`pin, password, passcode, secret, security, cvv, cvc, access, scratch, passwort,
  senha, пин, пароль, 暗証, 핀, 비밀, 卡密, 密码, 密碼`);
export const NAME =
  anyOf(`name, title, post title, key, token, nom, nombre, nome, naam, nazwa, titel,
  titre, título, название, 名称, 名稱, 名前, 이름`);
export const SERIAL = anyOf(
  'serial, seriennummer, série, seri, 序列号, 序列號, シリアル, 일련번호',
);

export const STATUS =
  anyOf(`status, state, állapot, stare, κατάσταση, סטטוס, zustand, statut, état, estado, situação, stato, stan, stav,
  durum*, trạng thái, tila, статус, состояние, الحالة, สถานะ, ステータス, 状態, 状況, 상태, 状态, 狀態`);
export const USED = anyOf(`used, redeemed, claimed, consumed, spent, exhausted, depleted,
  used up, limit reached, cashed, entwertet, felhasznál*, beváltva, folosit, χρησιμοποιημένο, מומש, 实扣, usar, eingelöst, verwendet, benutzt, genutzt, verbraucht, utilisé*, usado*, usada,
  utilizad*, canjead*, resgatad*, usato, utilizzat*, riscattat*, gebruikt, ingewisseld, verzilverd,
  użyty, wykorzystan*, zrealizowan*, použit*, använd*, inlöst, brugt, brukt, käytetty, kullanıldı,
  kullanılmış, digunakan, terpakai, sử dụng, dùng, использован*, погашен*, використан*, مستخدم, مستعمل,
  ใช้แล้ว, ใช้งานแล้ว, 使用済, 使用済み, 利用済, 利用済み, 사용, 사용됨, 사용완료, 使用, 兑换, 兌換, 核销, 核銷`);
export const USES =
  anyOf(`uses, usage*, usagecounter, use count, redemptions, einlösung*, verwendung*, nutzung*,
  utilisation*, usos, utilizzi, użycia, kullanım, использовани*, 利用回数, 利用日`);
/** Given to somebody, who may yet use it. */
export const GIVEN = anyOf(`assigned, sent, reserved, allocated, distributed, vergeben, attribué,
  asignado, 领取, 領取, 发放, 發放, 绑定`);
export const EXPIRED =
  anyOf(`expired, ended, lapsed, abgelaufen, expiré*, expirad*, caducad*, vencid*,
  scadut*, verlopen, wygasł*, utgången, vanhentunut, süresi doldu, süresi dolmuş, kedaluwarsa,
  kadaluarsa, hết hạn, истек*, просрочен*, منتهي, หมดอายุ, 期限切れ, 만료, 만료됨, 기간만료, 过期, 過期, 失效`);
export const OFF =
  anyOf(`disabled, deactivated, inactiv*, invalid*, unavailable, cancelled, canceled,
  void, voided, revoked, deleted, archived, blocked, locked, paused, suspended, refunded, draft, trash,
  pending, private, off, deaktiviert, inaktiv, ungültig, gesperrt, storniert, désactivé*, inactif,
  annulé*, desactivad*, inativ*, cancelad*, anulad*, disattivat*, annullat*, inactief, pasif, iptal,
  отключен*, аннулирован*, 無効, 停止, 비활성, 취소, 作废, 作廢, 禁用, 停用, 冻结, 无效`);
export const ON =
  anyOf(`active, activated, activ, aktivní, ενεργό, פעיל, enabled, valid, available, new, open, ready, fresh, live,
  on, ok, publish, published, scheduled, created, generated, issued, free, aktiv, aktiviert, gültig,
  verfügbar, offen, neu, frei, actif, valide, disponible, activo, activa, ativo, válido, vigente,
  disponível, attivo, disponibile, actief, geldig, beschikbaar, aktywny, aktif, tersedia, hoạt động,
  còn hiệu lực, активен, активный, доступен, новый, نشط, متاح, 有効, 활성, 사용가능, 有效, 可用, 可使用,
  正常, 启用, 啟用, 激活, 生效, 生效中, 进行中`);
export const UNUSED =
  anyOf(`unissued, not issued, kullanılmadı, kullanılmamış, käyttämätön, 未利用, 사용전, 사용안함, ยังไม่ได้ใช้,
  ยังไม่ใช้`);
export const NOT =
  anyOf(`not, not yet, never, un, non, no, nicht, noch nicht, pas, in, sin, não, niet, on,
  nie, ne, o, u, ej, belum, tidak, chưa, не, غير, 未, 待, 不, 미`);
export const ALREADY =
  anyOf(`already, fully, partially, partly, is, bereits, déjà, ya, já, già, sudah,
  telah, đã, уже, 已, 已经, 已被, 部分`);
export const YES =
  anyOf(`yes, y, igen, ano, da, ναι, כן, true, t, x, ja, wahr, oui, vrai, sí, sim, verdadero, tak, evet, ya, có,
  kyllä, да, نعم, ใช่, はい, 예, 是`);
export const NO =
  anyOf(`no, n, false, nem, nu, όχι, לא, f, null, nil, none, never, n a, na, nein, falsch, non, faux, não,
  falso, nee, nej, nei, nie, ne, ei, hayır, tidak, không, нет, لا, ไม่, いいえ, 아니오, 아니요, 否, 无, 無`);

export const LIMIT =
  anyOf(`limit*, max*, min*, 可, 最低, per, pro, par, por, once, allowed, single, multi*, restriction*,
  type, лимит, 上限, 限制, 限用, 每人, 제한, 条件, 门槛, 范围, 规则, 说明`);
export const LEFT =
  anyOf(`remaining, left, balance, restwert, guthaben, solde, saldo, restant*, остаток,
  баланс, 残高, 잔액, 余额, 餘額, 剩余, 剩餘`);
export const EXPIRY =
  anyOf(`expir*, expiration, expirydate, expirationdate, enddate, exp date, end, ends, valid until, valid till, valid to,
  valid thru, valid through, until, date to, to date, use by, redeem by, validity, ablauf*, gültig bis,
  enddatum, fin, valable jusqu, validité, caducidad, vencimiento, hasta, validade, válido até, scadenza,
  vervaldatum, geldig tot, einddatum, ważny do, ważności, giltig till, son kullanma, bitiş, hết hạn,
  hạn sử dụng, berlaku hingga, berlaku sampai, kedaluwarsa, срок, действует до, действителен до,
  окончани*, الانتهاء, หมดอายุ, 期限, 終了, 만료, 유효기간, 종료, 过期, 過期, 到期, 有效期, 失效, 截止, 结束`);
export const FIRST = anyOf('initial, original, starting, 初始, 原始');
export const ORDER = anyOf(
  'order, bestellung, bestellnummer, commande, pedido, заказ*, 注文, 주문, 订单, 訂單',
);
export const START = anyOf('start*, from, begin*, 开始, 開始, 시작');
export const WORTH =
  anyOf(`value, amount, percent*, denomination, currency, wert, betrag, valeur, montant,
  valor, importe, valore, importo, waarde, номинал, сумма, 金額, 금액, 面值, 面额, 面額, 金额`);
/** What shows that a file lists something else than vouchers. */
export const OTHER_LIST =
  anyOf(`sku, ean, upc, gtin, isbn, barcode, handle, price, product*, item, order*,
  invoice, tracking, phone, mobile, tel, telephone, telefon*, email, e mail, address, zip, postal, postcode,
  customer*, user*, member*, account, iban, artikel*, bestell*, kunden*, commande, pedido, client*,
  телефон, заказ*, артикул, 注文, 電話, 주문, 전화, 订单, 訂單, 手机, 手機, 电话, 商品, 会员, 會員, 用户`);
export const NOT_CODES =
  anyOf(`id, last, shipping, individual, exclude*, combin*, stack*, auto*, 备注, 渠道, 类型, 類型, 门店, uuid, guid, ref, reference, sequence, batch, campaign, country, store,
  date, time, created, updated, url, link, description, note*, 批次, 序号, 时间, 日期`);
export const TOTAL =
  anyOf(`total, totals, grand total, subtotal, sum, summe, gesamt, gesamtsumme, totale,
  totaal, razem, suma, toplam, jumlah, tổng, tổng cộng, итого, всего, 合计, 总计, 合計, 總計, 합계`);

/** Matches text that is just this. */
export const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'u');

/** Matches text with this among its words. Some scripts put no spaces between theirs. */
export function within(source: string): RegExp {
  const letter = '[\\p{sc=Latin}\\p{sc=Cyrillic}]';
  const edge = `(?:(?<!${letter})|(?!${letter}))`;
  return new RegExp(edge + source + edge, 'u');
}
