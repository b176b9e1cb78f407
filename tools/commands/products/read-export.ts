import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { quote } from '../../../src/check/problem.ts';
import {
  decodeAnyText,
  type DecodedText,
} from '../../../src/shop-files/encodings/decode-any-text.ts';
import { detectEncoding } from '../../../src/text/decode-text.ts';
import { decodeAs } from '../../../src/shop-files/encodings/legacy/decode-as.ts';
import { merchantTable } from '../../../src/shop-files/products/merchant.ts';
import { shopify } from '../../../src/shops/shopify/products/shopify.ts';
import { woocommerce } from '../../../src/shops/woocommerce/products/woocommerce.ts';
import type { Catalogue } from '../../../src/shop-files/products/listing.ts';
import type { Answers } from '../../../src/shop-files/products/answers.ts';
import { productHints, readSheets } from '../../../src/shop-files/products/read-sheets.ts';
import { ImportError } from '../../../src/shop-files/tables/cells.ts';
import { openSheets } from '../../../src/shop-files/tables/open-sheets.ts';

export const MAX_MEGABYTES = 100;

const FORMATS = [shopify, woocommerce, merchantTable];

export type Export = Catalogue & Pick<DecodedText, 'doubt'>;

function checkFile(file: string): void {
  if (/^https?:\/\//i.test(file))
    throw new Error('It is an address. Download it, and give the file.');
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no such file. Give its path from ${process.cwd()}.`);
  if (stats.isDirectory()) throw new Error('It is a folder. Give the exported file.');
  if (stats.size > MAX_MEGABYTES * 1e6) {
    throw new Error(`It is over ${MAX_MEGABYTES} MB. Export only one collection or category.`);
  }
}

function decode(bytes: Buffer, languages: readonly string[]): DecodedText {
  const start = bytes.toString('latin1', 0, 4000);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // An editor that saves in another encoding leaves the declaration as it was.
  const isUnicode = isUtf8(bytes) || detectEncoding(bytes).startsWith('utf-16');
  if (!declared || isUnicode || /utf|ascii/i.test(declared)) return decodeAnyText(bytes, languages);
  try {
    return { text: decodeAs(bytes, declared), encoding: declared };
  } catch (cause) {
    throw new Error(`It declares the unknown encoding ${quote(declared)}. Save it as UTF-8.`, {
      cause,
    });
  }
}

async function readFeed(
  file: string,
  languages: readonly string[],
  answers: Answers,
): Promise<Export> {
  if (answers.columns.length > 0) throw new Error('It is XML, which has no columns to name.');
  const { readMerchantXml } = await import('../../../src/shop-files/products/merchant-xml.ts');
  const { text, doubt } = decode(readFileSync(file), languages);
  return { ...readMerchantXml(text, answers), doubt };
}

async function readTable(
  file: string,
  languages: readonly string[],
  answers: Answers,
): Promise<Export> {
  const { sheets, close } = await openSheets(file, { ...productHints(FORMATS), languages });
  try {
    return { ...(await readSheets(sheets, FORMATS, answers)), doubt: sheets[0]?.doubt };
  } finally {
    close();
  }
}

/** Reads a shop's file, whichever of the formats it is in. `languages` hint at its encoding. */
export async function readExport(
  file: string,
  languages: readonly string[],
  answers: Answers,
): Promise<Export> {
  checkFile(file);
  try {
    return await readTable(file, languages, answers);
  } catch (error) {
    if (error instanceof ImportError && error.code === 'xml')
      return readFeed(file, languages, answers);
    throw error;
  }
}
