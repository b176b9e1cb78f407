import { existsSync } from 'node:fs';
import type { Campaign, Prize } from '../../campaign/campaign.ts';
import { localize } from '../../campaign/language.ts';
import { batchName } from '../codes/batches.ts';
import { quote } from '../../shop-files/tables/cells.ts';
import { requireCodePrize } from '../codes/import-file.ts';
import { writeCodeFile } from '../codes/making/code-file.ts';
import { dateWarnings } from '../codes/making/date-warnings.ts';
import { makeCodes } from '../codes/making/make-codes.ts';
import { newCodes, readPrefix } from '../codes/making/new-codes.ts';
import { amountsDiffer } from '../codes/making/same-amount.ts';
import { realLine } from '../shops/line.ts';
import type { Discount } from '../shops/shop.ts';
import { SHOPS } from '../shops/shops.ts';
import type { Command, Context, Flags } from './command.ts';
import { byCommand } from './switches.ts';
import { number } from './table.ts';

const MAX_COUNT = 1_000_000;
const SHOP_IDS = SHOPS.map(({ id }) => id).join(' or ');

interface Order {
  prize: string;
  count: number;
  prefix: string;
  dryRun: boolean;
}

function readCount(typed: string): number {
  const count = /^(\d+|\d{1,3}(,\d{3})+)$/.test(typed) ? Number(typed.replaceAll(',', '')) : 0;
  if (count >= 1 && count <= MAX_COUNT) return count;
  throw new Error(`COUNT is "${typed}", but must be a whole number from 1 to ${MAX_COUNT}.`);
}

async function toFile({ path }: Context, order: Order, name: string): Promise<void> {
  const { prize, count, prefix, dryRun } = order;
  const file = path(name);
  if (existsSync(file)) throw new Error(`${file} exists already. Choose another name.`);
  if (!dryRun) await writeCodeFile(file, newCodes(count, prefix));
  console.log(`Codes ${dryRun ? 'that would be written' : 'written'} to ${file}: ${number(count)}`);
  if (dryRun) return;
  console.log(
    'Nobody can win them yet. Import the file in your shop, with one use for each code. Then:\n' +
      `  npm run server -- import ${prize} ${JSON.stringify(name)}`,
  );
}

/** Shows what the shopper is promised beside what the checkout will give, and warns where they differ. */
function compareTerms(campaign: Campaign, id: string, discount: Discount, now: number): void {
  const prize = campaign.prizes[id] as Prize;
  const [language = 'en'] = campaign.languages;
  const promise = [prize.value, prize.condition].map((text) => localize(text, language));
  console.log(`The prize tells its winner:      ${promise.filter(Boolean).join(', ')}`);
  console.log(`Each code can be used once, for: ${discount.terms}`);
  const warnings = [
    amountsDiffer(prize.value, discount.terms) &&
      'The prize and the discount name different amounts. Correct the prize\'s "value" in ' +
        'campaign.json, or give another discount with --like.',
    discount.warning,
    ...dateWarnings(discount, campaign.schedule, prize, now),
  ];
  for (const warning of warnings) if (warning) console.error(`Warning: ${warning}`);
}

async function toShop({ campaign, open }: Context, order: Order, flags: Flags): Promise<void> {
  const { prize, count, dryRun } = order;
  const shop = SHOPS.find(({ id }) => id === flags.shop?.toLowerCase());
  if (!shop) throw new Error(`--shop must be ${SHOP_IDS}. For any other shop, use --file.`);
  const like = flags.like?.trim();
  if (!like) {
    throw new Error(`Make the discount once in ${shop.name}, and give its code with --like.`);
  }
  const discount = await shop.openDiscount(process.env, like, realLine);
  const actor = byCommand();
  compareTerms(campaign, prize, discount, actor.at);
  if (campaign.demo) {
    console.error(
      'Warning: This is a demo, whose data is kept apart. Make codes again once "demo" is false.',
    );
  }
  const batch = batchName(flags.batch ?? '', `${prize}-${shop.id}`);
  const { added, total, withdrawn } = await makeCodes(await open(), discount, {
    ...order,
    batch,
    actor,
    wait: realLine.wait,
    onProgress: (made) => console.error(`${number(made)} of ${number(count)} confirmed`),
  });
  const verb = dryRun ? 'that would be made' : 'made';
  console.log(`Codes ${verb} for ${prize} in ${shop.name}: ${number(added)}`);
  console.log(`Batch: ${batch}, with ${number(total)} in all`);
  if (withdrawn) console.log(`It is withdrawn. To go on, reinstate ${quote(batch)}.`);
  else if (added === 0) console.log('For more, give a higher count or a new --batch.');
}

async function run(
  context: Context,
  [prize = '', count = '']: string[],
  flags: Flags,
): Promise<void> {
  requireCodePrize(context.campaign, prize);
  const dryRun = Boolean(flags['dry-run']);
  const order = { prize, count: readCount(count), prefix: readPrefix(flags.prefix), dryRun };
  const forShop = ['shop', 'like', 'batch'].find((flag) => flag in flags);
  if (flags.file && forShop) throw new Error(`--${forShop} does not go with --file.`);
  await (flags.file ? toFile(context, order, flags.file) : toShop(context, order, flags));
  if (!dryRun) return;
  console.log(`A code would look like ${newCodes(1, order.prefix).join()}.`);
  console.log('This was a dry run. Nothing was changed.');
}

export const makeCodesCommand: Command = {
  usage: 'make-codes PRIZE COUNT',
  summary: 'Make single-use codes in your shop. Run it again to resume.',
  flags: {
    '--shop SHOP': `${SHOP_IDS}. See docs/guides/making-codes.md for its keys.`,
    '--like CODE': 'The discount in the shop whose terms the codes get.',
    '--file FILE': 'For any other shop: write the codes to a new CSV.',
    '--prefix TEXT': 'What each code starts with.',
    '--batch NAME': "The batch's name. Default: PRIZE-SHOP.",
    '--dry-run': 'Show what would be made, and change nothing.',
  },
  run,
};
