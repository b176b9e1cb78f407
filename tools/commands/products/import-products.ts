import { replaceFile } from '../../../src/check/json/replace-file.ts';
import { currencyIn } from '../../../src/shop-files/amounts.ts';
import { parseAnswers } from '../../../src/shop-files/products/answers.ts';
import { parseShop } from './addresses.ts';
import { createAppraiser, type Setting } from './appraise.ts';
import { openCampaign, withProducts } from './campaign-products.ts';
import { chooseFirst, choosePicked, type Choice } from './choose.ts';
import { readExport, type Export } from './read-export.ts';
import { describeCart, describeLeftOut, describeRefusedPrices, describeTaken } from './report.ts';
import { SettingError } from './setting-error.ts';

export const DEFAULT_COUNT = 6;

export interface ImportOptions {
  file: string;
  campaignFile: string;
  now: number;
  shop?: string;
  picks?: string[];
  count?: number;
  /** What `--with` says. */
  answers?: string;
  dryRun?: boolean;
}

function refuseEmpty({ leftOut }: Choice, currency: string): never {
  const other = leftOut.find((item) => item.currency)?.currency;
  if (other) {
    const code = currencyIn(other);
    const fix = code
      ? `Write "currency": "${code}" in campaign.json`
      : "Change the campaign's currency";
    throw new SettingError(
      'other-currency',
      `Its prices are in ${other}, but the campaign shows prices in ${currency}. ${fix}, or export prices in ${currency}.`,
      code,
    );
  }
  const fix =
    'Correct that in the shop and export again. On the command line, --pick takes drafts and sold-out products.';
  throw new Error(
    ['None of its products can be taken:', ...describeLeftOut(leftOut), fix].join('\n'),
  );
}

function chooseFrom(
  exported: Export,
  { file, picks, count = DEFAULT_COUNT }: ImportOptions,
  setting: Setting,
): Choice & { kind: string; notes: string[] } {
  const { kind, listings, doubt } = exported;
  const { currency } = setting;
  const notes = [...exported.notes];
  const appraise = createAppraiser(exported, setting);
  const choice = picks
    ? choosePicked(listings, appraise, picks)
    : chooseFirst(listings, appraise, count);
  if (choice.taken.length === 0) refuseEmpty(choice, currency);

  // Every encoding reads ASCII alike, so a doubt over other rows or columns does not matter.
  const products = JSON.stringify(choice.taken.map(({ product }) => product));
  if (doubt && /[^ -~]|%[C-F]/.test(products)) {
    if (doubt.severity === 'error') throw new Error(doubt.message);
    notes.push(`${file}: ${doubt.message}`);
  }
  if (choice.taken.some(({ namesCurrency }) => !namesCurrency)) {
    notes.push(
      `The file names no currency, so prices show in ${currency}. If the shop's is another, change the campaign's currency.`,
    );
  }
  return { ...choice, kind, notes: [...notes, ...choice.taken.flatMap((item) => item.notes)] };
}

/** Writes a shop's products into a campaign, and returns the report. If it throws, nothing changed. */
export async function importProducts(options: ImportOptions, read = readExport): Promise<string> {
  const answers = parseAnswers(options.answers);
  const shop = options.shop === undefined ? undefined : parseShop(options.shop);
  const campaign = openCampaign(options.campaignFile);
  let choice: ReturnType<typeof chooseFrom>;
  try {
    const exported = await read(options.file, campaign.languages, answers);
    choice = chooseFrom(exported, options, { ...campaign, shop, now: options.now, answers });
  } catch (cause) {
    // The same error, so that it keeps its code.
    (cause as Error).message = `${options.file}: ${(cause as Error).message}`;
    throw cause;
  }
  const { kind, taken, leftOut } = choice;
  const { bytes, notes, keptCartUrls } = withProducts(
    campaign,
    taken.map(({ product }) => product),
  );

  let outcome = 'Wrote "products" in campaign.json.';
  if (bytes.equals(campaign.bytes)) outcome = 'campaign.json has these already, and is unchanged.';
  else if (options.dryRun) outcome = 'This was a dry run: campaign.json is unchanged.';
  else replaceFile(campaign.file, bytes);

  return [
    `Took ${taken.length} of ${taken.length + leftOut.length} from ${kind}:`,
    ...describeTaken(taken, campaign.currency),
    ...(leftOut.length > 0 ? [`Left out ${leftOut.length}:`, ...describeLeftOut(leftOut)] : []),
    ...describeRefusedPrices(leftOut),
    ...[...choice.notes, ...describeCart(taken, keptCartUrls), ...notes].map(
      (note) => `Note: ${note}`,
    ),
    outcome,
  ].join('\n');
}
