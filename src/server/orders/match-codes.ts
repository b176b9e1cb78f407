import type { Campaign } from '../../campaign/campaign.ts';
import { keyOf } from '../codes/values.ts';
import type { Sql } from '../database/database.ts';
import { partOf, toAmount, toUnits } from './money.ts';
import type { Arrival, OrderNews, Report, Voucher } from './order.ts';

const keyIn = (code: string): string =>
  keyOf(
    code
      .normalize('NFKC')
      .replace(/[\p{Cc}\p{Cs}]/gu, '')
      .trim(),
  );

/** The campaign's vouchers among some codes, by each as it was given. A shared code may be an earlier edition's. */
export async function findVouchers(
  sql: Sql,
  { prizes, schedule }: Campaign,
  codes: string[],
): Promise<Map<string, Voucher>> {
  if (codes.length === 0) return new Map();
  const earlier = await sql.query<Voucher>(
    `SELECT DISTINCT key AS prize, value->>'code' AS code
     FROM editions, json_each(content::json->'prizes')
     WHERE value->>'code' <> '' AND value->>'uniqueCodes' IS DISTINCT FROM 'true' ORDER BY 1, 2`,
  );
  const present = Object.entries(prizes).flatMap(([prize, { code, uniqueCodes }]) =>
    code && !uniqueCodes ? { prize, code } : [],
  );
  const paid = await sql.query<{ voucher: Voucher }>(
    `SELECT json_strip_nulls(json_build_object(
       'code', code, 'prize', found.prize, 'game', game, 'source', source, 'from', won_at)) AS voucher
     FROM codes_with_keys($1) AS found
     LEFT JOIN LATERAL (
       SELECT game, source, content->'wonAt' AS won_at FROM vouchers WHERE unique_code = code LIMIT 1) AS won ON true
     WHERE paid ORDER BY found.id DESC`,
    [codes.map(keyIn)],
  );
  // Of several with one key, the last is kept.
  const shared = [...earlier, ...present.reverse()].map((it): Voucher => ({
    ...it,
    shared: true,
    from: schedule.start,
  }));
  const byKey = new Map(
    [...shared, ...paid.map((it) => it.voucher)].map((it) => [keyIn(it.code), it]),
  );
  return new Map(
    codes
      .filter((code) => byKey.has(keyIn(code)))
      .map((code) => [code, byKey.get(keyIn(code)) as Voucher]),
  );
}

/** What each code took off. Those that do not say share what the others leave of the discount. */
function discountsOf({ codes = [], discount, currency = 'XXX' }: OrderNews): Map<string, string> {
  const stated = new Map<string, string | undefined>();
  for (const [index, use] of codes.entries()) {
    // An automatic discount has no code.
    const key = keyIn(use.code) || `\0${index}`;
    stated.set(key, stated.get(key) ?? use.discount);
  }
  const rest = [...stated.values()].reduce((left, own) => left - toUnits(own), toUnits(discount));
  const silent = [...stated.keys()].filter((key) => stated.get(key) === undefined);
  const shareFor = (key: string): string =>
    toAmount(rest > 0n ? partOf(rest, silent.indexOf(key), silent.length, currency) : 0n);
  return new Map([...stated].map(([key, own]) => [key, own ?? shareFor(key)]));
}

/** Turns news into reports, which keep only the campaign's codes, whatever their letter case. */
export async function matchCodes(
  sql: Sql,
  campaign: Campaign,
  list: (OrderNews & Arrival)[],
): Promise<Report[]> {
  const keys = list.flatMap(({ codes = [] }) => codes.map(({ code }) => keyIn(code)));
  const vouchers = await findVouchers(sql, campaign, [...new Set(keys)]);
  return list.map((news) => {
    const { id, number, updatedAt, restored, shop, seenAt } = news;
    if (!news.codes) return { ...news, codes: undefined, discount: undefined };
    const codes = [...discountsOf(news)].flatMap(([key, discount]) => {
      const voucher = vouchers.get(key);
      return voucher ? { ...voucher, discount } : [];
    });
    if (codes.length > 0) return { ...news, codes, discount: undefined };
    // Just enough to know that a late report, which still has a code, is out of date.
    return { id, number, updatedAt, restored, shop, seenAt, import: news.import, codes };
  });
}
