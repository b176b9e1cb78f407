import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inspectCampaign } from '../../../src/check/settings/inspect-campaign.ts';
import { formatProblems, isError, type Problem } from '../../../src/check/problem.ts';
import { isRecord, valueAt } from '../../../src/check/settings/salvage.ts';
import { decodeCampaign } from '../../../src/check/json/decode-campaign.ts';
import { editJsonc } from '../../../src/check/json/edit-jsonc.ts';
import { encodeCampaign } from '../../../src/check/json/encode-campaign.ts';
import { parseJsonc } from '../../../src/check/json/parse-jsonc.ts';
import { inspectCampaignFile } from '../../../src/check/read-campaign.ts';
import type { ShopProduct } from './appraise.ts';

export interface OpenCampaign {
  file: string;
  bytes: Buffer;
  currency: string;
  timeZone: string;
  languages: string[];
  logo?: string;
}

function refuseErrors(file: string, problems: Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length > 0) throw new Error(formatProblems(path.basename(file), errors));
}

/** Reads what an import needs of a campaign. Faults in its other keys are left to the check. */
export function openCampaign(file: string): OpenCampaign {
  const { problems, subject } = inspectCampaignFile(file);
  if (!subject || !isRecord(subject.json)) refuseErrors(file, problems);
  const bytes = readFileSync(file);
  const { text } = decodeCampaign(bytes);
  refuseErrors(file, [
    ...parseJsonc(text).problems,
    ...problems.filter(({ path: [key, inner], code }) =>
      key === undefined
        ? code === 'doubtful-encoding' || text.includes('\uFFFD')
        : key === 'currency' || inner === 'timeZone',
    ),
  ]);
  const { currency = 'USD', schedule, languages = [], brand } = subject?.draft ?? {};
  const timeZone = schedule?.timeZone ?? 'UTC';
  return {
    file,
    bytes,
    currency,
    timeZone,
    languages: languages.flatMap((tag) => tag ?? []),
    logo: brand?.logo,
  };
}

/** The campaign's bytes with these products, notes on what else that changes, and who keeps a `cartUrl`. */
export function withProducts(
  { file, bytes }: OpenCampaign,
  products: ShopProduct[],
): { bytes: Buffer; notes: string[]; keptCartUrls: string[] } {
  const { text, encoding, doubt } = decodeCampaign(bytes);
  const written = valueAt(parseJsonc(text).json, ['products']);
  const old = Array.isArray(written) ? written.filter(isRecord) : [];
  const notes = doubt ? [`campaign.json: ${doubt.message}`] : [];
  const keptCartUrls: string[] = [];

  // No export has translations or every cart link, so those added by hand stay while they hold.
  const merged = products.map((product) => {
    const { name, url, cartUrl } = old.find(({ id }) => id === product.id) ?? {};
    const isTranslated = isRecord(name) && Object.values(name).includes(product.name);
    if (isRecord(name) && !isTranslated)
      notes.push(`${product.id} has a new name, so its translations go.`);
    const keepsCartUrl = cartUrl && !product.cartUrl && url === product.url;
    if (keepsCartUrl) keptCartUrls.push(product.id);
    return {
      ...product,
      name: isTranslated ? name : product.name,
      cartUrl: keepsCartUrl ? cartUrl : product.cartUrl,
    };
  });
  const gone = old.map(({ id }) => id).filter((id) => !products.some((kept) => kept.id === id));
  if (gone.length > 0) notes.push(`These replace the campaign's ${gone.join(', ')}.`);

  const edited = editJsonc(text, ['products'], merged);
  const { json, problems } = parseJsonc(edited);
  const faults = inspectCampaign(json).problems.filter(({ path: [key] }) => key === 'products');
  refuseErrors(file, [...problems, ...faults]);
  if (edited === text) return { bytes, notes, keptCartUrls };
  const encoded = encodeCampaign(edited, bytes);
  if (decodeCampaign(encoded).encoding === 'utf-8' && encoding !== 'utf-8') {
    notes.push(`campaign.json was ${encoding}, and becomes UTF-8.`);
  }
  return { bytes: encoded, notes, keptCartUrls };
}
