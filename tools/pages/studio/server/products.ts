import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { valueAt } from '../../../../src/check/json/values.ts';
import { openCampaign } from '../../../commands/products/campaign-products.ts';
import { importProducts } from '../../../commands/products/import-products.ts';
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
  picks?: string[];
}

/** Shopify applies a code by a link. Any other shop gets its front page. */
function voucherUrlOf(productUrl: string, platform?: string): string {
  const shop = productUrl.replace(/\/products\/.*/, '/');
  return platform === 'shopify' ? `${shop}discount/{code}` : new URL('/', productUrl).href;
}

async function importInto(
  campaignFile: string,
  file: string,
  { shop, picks }: ProductRequest,
): Promise<ProductImport> {
  const run = (): Promise<string> =>
    importProducts({ file, campaignFile, now: Date.now(), shop, picks });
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
  const { bytes, currency, languages } = openCampaign(campaignFile);
  const products = valueAt(editableJson(bytes), ['products']) as { id: string; url: string }[];
  const { platform, listings } = await readExport(file, languages);
  const sound = listings.filter(({ id, fault }) => id && !fault).slice(0, MAX_LISTED);
  return {
    kind: 'read',
    products,
    currency,
    voucherUrl: voucherUrlOf(products[0]?.url ?? '', platform),
    listings: [...new Map(sound.map(({ id, name }) => [id, { id, name }])).values()],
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
      const code = cause instanceof SettingError && cause.code;
      if (code === 'shop-missing') return { kind: 'needs-shop' };
      if (code === 'shop-invalid')
        return {
          kind: 'needs-shop',
          message: 'Give the address that customers use, like https://shop.example.com.',
        };
      throw new Error(message, { cause });
    }
  });
}
