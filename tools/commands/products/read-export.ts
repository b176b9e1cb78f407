import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { quote } from '../../../src/check/problem.ts';
import { decodeAnyText, type DecodedText } from '../../../src/shop-files/encodings/decode-any-text.ts';
import { detectEncoding } from '../../../src/text/decode-text.ts';
import { decodeAs } from '../../../src/shop-files/encodings/legacy/decode-as.ts';
import { readMerchantXml } from '../../../src/shop-files/products/merchant-xml.ts';
import { merchantTable } from '../../../src/shop-files/products/merchant.ts';
import { shopify } from '../../../src/shops/shopify/products/shopify.ts';
import { woocommerce } from '../../../src/shops/woocommerce/products/woocommerce.ts';
import type { Catalogue } from '../../../src/shop-files/products/listing.ts';
import { readCatalogueTable } from '../../../src/shop-files/products/table.ts';

export const MAX_MEGABYTES = 100;

const SAVE_AS_CSV = 'Open it in a spreadsheet program, and save it as "CSV UTF-8".';
const EXPECTED =
  'Give the CSV from Products > Export in Shopify or WooCommerce, or a Google Merchant feed.';

/** Known by their first bytes, as Latin-1. */
const BINARY_FILES: [RegExp, string][] = [
  [
    /^PK[^]*(xl\/|\[Content_Types\])/,
    `It is an Excel workbook (.xlsx) or another Office file. ${SAVE_AS_CSV}`,
  ],
  [/^PK[^]*opendocument/, `It is an OpenDocument file (.ods). ${SAVE_AS_CSV}`],
  [/^PK[^]*\.iwa/, 'It is a Numbers file. Choose File > Export To > CSV in Numbers.'],
  [/^PK[^ -~]/, 'It is a ZIP archive. Unpack it, and give the file inside.'],
  [/^\xd0\xcf.\xe0/, `It is an Excel workbook (.xls). ${SAVE_AS_CSV}`],
  [/^[^ -~]\x8b/, 'It is a gzip archive. Unpack it, and give the file inside.'],
  [/^%PDF/, `It is a PDF. ${EXPECTED}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF)/, `It is a picture. ${EXPECTED}`],
];

const TEXT_FILES: [RegExp, string][] = [
  [/^$/, `It is empty. ${EXPECTED}`],
  [/^<[^]*urn:schemas-microsoft-com:office/, `It is an Excel XML workbook. ${SAVE_AS_CSV}`],
  [/^<(!doctype html|html)/i, `It is a web page, perhaps a login page. ${EXPECTED}`],
  [/^\{\\rtf/, 'It is a formatted document. Save it as plain text.'],
  [/^(\{|\[\s*[{"\]])/, `It is JSON. ${EXPECTED}`],
];

function refuseKnown(start: string, kinds: [RegExp, string][]): void {
  const message = kinds.find(([pattern]) => pattern.test(start))?.[1];
  if (message) throw new Error(message);
}

function readBytes(file: string): Buffer {
  if (/^https?:\/\//i.test(file))
    throw new Error('It is an address. Download it, and give the file.');
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no such file. Give its path from ${process.cwd()}.`);
  if (stats.isDirectory()) throw new Error('It is a folder. Give the exported file.');
  if (stats.size > MAX_MEGABYTES * 1e6) {
    throw new Error(`It is over ${MAX_MEGABYTES} MB. Export only one collection or category.`);
  }
  return readFileSync(file);
}

function decode(bytes: Buffer, start: string, languages: readonly string[]): DecodedText {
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

/** Reads a shop's file, whichever of the formats it is in. `languages` hint at its encoding. */
export function readExport(
  file: string,
  languages: readonly string[],
): Catalogue & Pick<DecodedText, 'doubt'> {
  const bytes = readBytes(file);
  const start = bytes.toString('latin1', 0, 4000);
  refuseKnown(start, BINARY_FILES);
  const { text, doubt } = decode(bytes, start, languages);
  const opening = text.trimStart().slice(0, 4000);
  refuseKnown(opening, TEXT_FILES);

  const catalogue = opening.startsWith('<')
    ? readMerchantXml(text)
    : readCatalogueTable(text, [shopify, woocommerce, merchantTable]);
  if (!catalogue) {
    const line = quote(opening.split(/[\r\n]/)[0]);
    throw new Error(`It has no headings of a product export: it begins ${line}. ${EXPECTED}`);
  }
  if (catalogue.listings.length === 0) {
    throw new Error('It has headings, but no products. Export again, with all products chosen.');
  }
  return { ...catalogue, doubt };
}
