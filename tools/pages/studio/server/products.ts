import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Product } from '../../../../src/campaign/campaign.ts';
import { valueAt } from '../../../../src/check/json/values.ts';
import { parseShop } from '../../../commands/products/addresses.ts';
import { createAppraiser } from '../../../commands/products/appraise.ts';
import { openCampaign } from '../../../commands/products/campaign-products.ts';
import { importProducts } from '../../../commands/products/import-products.ts';
import type { Listing } from '../../../../src/shop-files/products/listing.ts';
import { readExport } from '../../../commands/products/read-export.ts';
import { SettingError } from '../../../commands/products/setting-error.ts';
import type { ProductImport } from '../protocol.ts';
import { applyEdits, editableJson } from './apply-edits.ts';
import type { DroppedFile } from './resource-files.ts';
import { inScratch } from './scratch.ts';

const MAX_LISTED = 5000;

export interface ProductRequest {
  dropped: DroppedFile;
  shop?: string;
}

/** Shopify applies a code by a link. Any other shop gets its front page. */
function voucherUrlOf(productUrl: string, platform?: string): string {
  const shop = productUrl.replace(/\/products\/.*/, '/');
  return platform === 'shopify' ? `${shop}discount/{code}` : new URL('/', productUrl).href;
}

async function importInto(
  campaignFile: string,
  file: string,
  { shop }: ProductRequest,
): Promise<ProductImport> {
  const run = (): Promise<string> => importProducts({ file, campaignFile, now: Date.now(), shop });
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
  const { bytes, currency, timeZone, languages } = openCampaign(campaignFile);
  const products = valueAt(editableJson(bytes), ['products']) as Product[];
  const { platform, listings } = await readExport(file, languages);
  const sound = listings.filter(({ id, fault }) => id && !fault).slice(0, MAX_LISTED);
  const setting = { shop: shop ? parseShop(shop) : undefined, currency, timeZone, now: Date.now() };
  const appraise = createAppraiser(listings, setting);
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
    currency,
    voucherUrl: voucherUrlOf(products[0]?.url ?? '', platform),
    listings: [...distinct].map(([id, each]) => ({ id, name: each.name, ...offer(each) })),
    // Its last line says that the copy was written.
    report: report.replace(/\n.*$/, ''),
  };
}

/** Runs the products command on a copy of campaign.json. The export is not kept: it may hold costs. */
export function readProducts(campaign: Buffer, request: ProductRequest): Promise<ProductImport> {
  return inScratch(async (folder): Promise<ProductImport> => {
    const [campaignFile, file] = [path.join(folder, 'campaign.json'), path.join(folder, 'export')];
    const named = (text: string): string => text.replaceAll(file, () => request.dropped.name);
    writeFileSync(campaignFile, campaign);
    writeFileSync(file, request.dropped.bytes);
    try {
      const result = await importInto(campaignFile, file, request);
      return result.kind === 'read' ? { ...result, report: named(result.report) } : result;
    } catch (cause) {
      const message = named((cause as Error).message);
      if (cause instanceof SettingError && cause.code !== 'other-currency')
        return { kind: 'needs-shop' };
      throw new Error(message, { cause });
    }
  });
}
