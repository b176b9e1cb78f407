import { readFileSync, writeFileSync } from 'node:fs';
import type { Product } from '../../../../src/campaign/campaign.ts';
import { valueAt } from '../../../../src/check/json/values.ts';
import { parseShop } from '../../../commands/products/addresses.ts';
import { createAppraiser } from '../../../commands/products/appraise.ts';
import { openCampaign } from '../../../commands/products/campaign-products.ts';
import { importProducts } from '../../../commands/products/import-products.ts';
import type { Listing } from '../../../../src/shop-files/products/listing.ts';
import { parseAnswers } from '../../../../src/shop-files/products/answers.ts';
import { ColumnsQuestion } from '../../../../src/shop-files/products/columns.ts';
import { ImportError } from '../../../../src/shop-files/tables/cells.ts';
import { readExport, type Export } from '../../../commands/products/read-export.ts';
import { SettingError } from '../../../commands/products/setting-error.ts';
import type { ProductImport } from '../protocol.ts';
import { applyEdits, editableJson } from './apply-edits.ts';

const MAX_LISTED = 5000;

export interface Trial {
  /** A copy, which the import may write to. */
  campaignFile: string;
  file: string;
  /** What the user calls the file. */
  name: string;
  shop?: string;
  answers?: string;
}

export type TrialResult = ProductImport | { kind: 'refused'; message: string };

/** Shopify applies a code by a link. Any other shop gets its front page. */
function voucherUrlOf(productUrl: string, platform?: string): string {
  const shop = productUrl.replace(/\/products\/.*/, '/');
  return platform === 'shopify' ? `${shop}discount/{code}` : new URL('/', productUrl).href;
}

/** The command takes such a file as it looks, and its report says so. Here the user is asked. */
const readConfirmed: typeof readExport = async (file, languages, answers) => {
  const exported = await readExport(file, languages, answers);
  if (!exported.isPresumed || answers.platform) return exported;
  throw new ImportError(`Is this ${exported.kind}? The links to your products depend on it.`, {
    option: 'platform',
    choices: [
      { value: 'recognised', label: 'Yes' },
      { value: 'other', label: 'No, show its columns' },
    ],
  });
};

async function importInto({ campaignFile, file, shop, answers }: Trial): Promise<ProductImport> {
  const now = Date.now();
  let reading: Promise<Export> | undefined;
  const readOnce: typeof readExport = (...all) => (reading ??= readConfirmed(...all));
  const run = (): Promise<string> =>
    importProducts({ file, campaignFile, now, shop, answers }, readOnce);
  let report: string;
  try {
    report = await run();
  } catch (cause) {
    // The command would have its user change the currency, and run it again.
    const value = cause instanceof SettingError && cause.currency;
    if (!value) throw cause;
    const bytes = readFileSync(campaignFile);
    const was = valueAt(editableJson(bytes), ['currency']);
    writeFileSync(campaignFile, applyEdits(bytes, [{ path: ['currency'], value, was }]) as Buffer);
    report = await run();
  }
  const campaign = openCampaign(campaignFile);
  const products = valueAt(editableJson(campaign.bytes), ['products']) as Product[];
  const exported = (await reading) as Export;
  const sound = exported.listings.filter(({ id, fault }) => id && !fault).slice(0, MAX_LISTED);
  const appraise = createAppraiser(exported, {
    ...campaign,
    shop: shop ? parseShop(shop) : undefined,
    now,
    answers: parseAnswers(answers),
  });
  const offer = (listing: Listing): { product: Product } | { fault: string } => {
    try {
      const appraisal = appraise(listing);
      return appraisal.kind === 'usable'
        ? { product: appraisal.product }
        : { fault: appraisal.reason };
    } catch (cause) {
      return { fault: (cause as Error).message };
    }
  };
  const distinct = new Map<string, Listing>();
  for (const listing of sound) if (!distinct.has(listing.id)) distinct.set(listing.id, listing);
  return {
    kind: 'read',
    products,
    currency: campaign.currency,
    voucherUrl: voucherUrlOf(products[0]?.url ?? '', exported.platform),
    listings: [...distinct].map(([id, each]) => ({ id, name: each.name, ...offer(each) })),
    // Its last line says that the copy was written.
    report: report.replace(/\n.*$/, ''),
  };
}

/** Runs the products command, and gives what it took, what it asks or why it refuses. */
export async function tryImport(trial: Trial): Promise<TrialResult> {
  const named = (text: string): string => text.replaceAll(trial.file, () => trial.name);
  try {
    const result = await importInto(trial);
    return result.kind === 'read' ? { ...result, report: named(result.report) } : result;
  } catch (cause) {
    const { message } = cause as Error;
    const question = message.replace(`${trial.file}: `, '');
    if (cause instanceof ColumnsQuestion)
      return { kind: 'needs-columns', question, columns: cause.columns };
    if (cause instanceof ImportError && cause.ask)
      return { kind: 'needs-answer', question, ...cause.ask };
    if (cause instanceof SettingError && cause.code !== 'other-currency')
      return { kind: 'needs-shop' };
    return { kind: 'refused', message: named(message) };
  }
}
