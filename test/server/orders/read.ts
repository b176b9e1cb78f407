import { readExport } from '../../../src/server/orders/exports/read-export.ts';
import { fileOf } from '../codes/read.ts';

const CAMPAIGN = {
  currency: 'SEK',
  schedule: { timeZone: 'Asia/Shanghai', start: Date.parse('2026-01-01') },
};
const findCodes = async (codes) =>
  new Map(
    codes
      .filter((code) => /^(gold-|shared$)/i.test(code))
      .map((code) => [
        code,
        /shared/i.test(code) ? { shared: true, from: CAMPAIGN.schedule.start } : {},
      ]),
  );
export const read = (content, options = {}, memory = undefined) =>
  readExport(fileOf(content), CAMPAIGN, options, findCodes, async () => memory);
export const asked = (content, options = undefined) =>
  read(content, options).catch(({ ask }) => [ask.option, ask.choices[0].value]);

/** What the paid orders come to, in cents. */
export const centsOf = ({ orders }) =>
  orders
    .filter(({ state }) => state === 'paid')
    .reduce(
      (sum, it) => sum + Math.round(100 * (it.total - it.refunded - (it.outstanding ?? 0))),
      0,
    );
