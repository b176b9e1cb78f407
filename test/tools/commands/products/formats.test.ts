import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { number, row, workbook } from '../../../server/codes/workbook.ts';
import { fixture, runImport } from './run-import.ts';

const SHOP = 'https://shop.example.com/';
const IMG = 'https://img.example.com/';
const [SHOPIFY, WOO, TSV, XML] = ['shopify.csv', 'woocommerce.csv', 'feed.tsv', 'feed.xml'].map(
  fixture,
);
const withHeadings = (text, headings) => text.replace(/.*/, headings);
const resave = (text, delimiter, change = (cell) => cell) =>
  parse(text)
    .map((row) => row.map((cell) => `"${change(cell).replaceAll('"', '""')}"`).join(delimiter))
    .join('\r\n');
const german = (cell) =>
  ({ TRUE: 'WAHR', FALSE: 'FALSCH' })[cell] ??
  (/^\d+\.\d\d$/.test(cell)
    ? Number(cell).toLocaleString('de')
    : cell.replace(/^(\d{4})-(\d\d)-(\d\d) /, '$3.$2.$1 '));

const SHOPIFY_PRODUCTS = [
  {
    id: 'shirt',
    name: 'Shirt, café brown',
    image: 'https://cdn.shopify.com/s/files/front.jpg?v=1&width=240',
    price: 24.5,
    formerPrice: 30,
    url: `${SHOP}products/shirt`,
  },
  { id: 'sofa', name: 'Sofa', image: `${IMG}sofa.jpg`, price: 1239.5, url: `${SHOP}products/sofa` },
  {
    id: 'bowl',
    name: 'Bowl',
    image: 'resources/products/bowl.svg',
    price: 12.9,
    url: `${SHOP}products/bowl`,
  },
];
const WOO_PRODUCTS = [
  {
    id: '10',
    name: 'Tea & Gebäck',
    image: `${IMG}w_2,h_2/tea.jpg`,
    price: 9.9,
    formerPrice: 12.9,
    url: `${SHOP}?p=10`,
    cartUrl: `${SHOP}?add-to-cart=10`,
  },
  { id: '11', name: 'Pot', image: `${IMG}pot.jpg`, price: 30.5, url: `${SHOP}?p=11` },
  { id: '15', name: 'Set', image: `${IMG}set.jpg`, price: 4.25, url: `${SHOP}?p=15` },
  {
    id: '17',
    name: 'Book',
    image: `${IMG}book.jpg`,
    price: 1200,
    url: `${SHOP}?p=17`,
    cartUrl: 'https://books.example.com/1',
  },
];
const FEED_PRODUCTS = [
  {
    id: 'a',
    name: 'Crème & Co, small',
    image: `${IMG}a.jpg`,
    price: 12.9,
    formerPrice: 15,
    url: `${SHOP}a?v=1&x=2`,
  },
  { id: '007', name: 'Screen 27"', image: `${IMG}b.jpg`, price: 1299, url: `${SHOP}b` },
];

const SAVES = [
  ['as exported', (text) => text],
  ['with a BOM, a title and empty rows', (text) => `\uFEFFMy "shop\n,,\n${text},,,\n`],
  [
    'by a German spreadsheet',
    (text) => Buffer.from(`sep=;\r\n${resave(text, ';', german)}`, 'latin1'),
  ],
  ['with the minus behind', (text) => text.replace(/,'?-(\d),/, ',$1-,')],
  ['as Unicode text', (text) => Buffer.from(`\uFEFF${resave(text, '\t')}`, 'utf16le')],
  ['with guarded numbers', (text) => resave(text, ',', (cell) => cell.replace(/^[\d.]+$/, "'$&"))],
];

test.each(SAVES)(
  'Shopify and WooCommerce files saved %s give their public products',
  async (_, save) => {
    expect((await runImport(save(SHOPIFY))).products).toEqual(SHOPIFY_PRODUCTS);
    expect((await runImport(save(WOO))).products).toEqual(WOO_PRODUCTS);
  },
);

test.each([
  ['Shopify', SHOPIFY, SHOPIFY_PRODUCTS],
  ['WooCommerce', WOO, WOO_PRODUCTS],
])("%s's export is read from a workbook, behind a sheet of notes", async (_, text, expected) => {
  const cell = (value) =>
    /^\d+(\.\d+)?$/.test(value)
      ? number(value)
      : value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const rows = parse(text).map((cells) => row(...cells.map(cell)));
  const { products, report } = await runImport(
    workbook({ Notes: row('For May'), Tea: rows.join('') }),
  );
  expect(products).toEqual(expected);
  expect(report).toContain('Only the sheet "Tea" was read');
});

test('a name keeps its quotes and joiners, beside a description of any length', async () => {
  const name = "'Tis for 👩\u200d🍳";
  const text = `Handle,Title,Body,Variant Price,Image Src\na,${name},"${'<p>\n'.repeat(50_000)}",5,${IMG}a.jpg`;
  expect((await runImport(text)).products[0].name).toBe(name);
});

test('the report gives the reason for each product that is left out', async () => {
  expect((await runImport(SHOPIFY)).report).toMatch(
    /Took 3 of 8.*€24.50, was €30.00.*a draft: hat.*sold out: mug.*no picture: fork.*not published: rug.*unlisted: vase.*names no currency/s,
  );
  expect((await runImport(WOO)).report).toMatch(
    /hidden from the catalogue: 16.*a draft: 18.*private: 19/s,
  );
});

test("Shopify's new headings read like the old", async () => {
  const headings =
    'URL handle,Title,Description,Published on online store,Option1 value,SKU,Inventory tracker,Inventory quantity,Continue selling when out of stock,Price,Compare-at price,Product image URL,Image position,Status';
  expect((await runImport(withHeadings(SHOPIFY, headings))).products).toEqual(SHOPIFY_PRODUCTS);
});

test("WooCommerce's German headings read like the English", async () => {
  const headings =
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Sichtbarkeit im Katalog,"Datum, an dem Angebotspreis beginnt","Datum, an dem Angebotspreis endet",Vorrätig?,Angebotspreis,Regulärer Preis,Bilder,Übergeordnetes Produkt,Gruppierte Produkte,Externe URL';
  expect((await runImport(withHeadings(WOO, headings))).products).toEqual(WOO_PRODUCTS);
});

test('a full WooCommerce export in any language is read by the order of its columns', async () => {
  const places = [0, 1, 2, 3, 4, 6, 9, 10, 13, 24, 25, 29, 32, 33, 36];
  const headings = Array.from(
    { length: 39 },
    (_, at) => `列${at}${at >= 18 && at < 22 ? ' (cm)' : ''}`,
  );
  const rows = parse(WOO)
    .slice(1)
    .map((row) => headings.map((_, at) => `"${row[places.indexOf(at)] ?? ''}"`));
  expect((await runImport([headings, ...rows].join('\n'))).products).toEqual(WOO_PRODUCTS);
});

test.each([
  ['TSV', TSV],
  ['TSV with a stray quote', TSV.replace('Crème & Co, tiny', '"Tiny')],
  ['CSV', TSV.replace(/[^\t\n]+/g, (cell) => `"${cell.replace('"', '""')}"`).replaceAll('\t', ',')],
  ['RSS', XML],
  ['RSS with another prefix', XML.replace(/\bg(?=[:=])/g, 'shop')],
  ['RSS with a bare &', XML.replaceAll('&amp;', '&')],
  ['RSS with an entity of HTML', XML.replaceAll('è', '&egrave;')],
  ['RSS with no declaration', XML.replace(/<\?xml.*?>/, '')],
  [
    'RSS with what XML forbids',
    `\n${XML.replace('<item>', '<item><!-- a -- b --><x>\v ]]> &#1; &what;</x>')}`,
  ],
  ['RSS in a declared encoding', Buffer.from(XML.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  [
    'Atom',
    XML.replace(/<\/?channel>/g, '')
      .replaceAll('rss', 'feed')
      .replaceAll('item>', 'entry>')
      .replace(
        /<link>(.*)<\/link>/g,
        '<link rel="self" href="https://x.example/"/><link href="$1"/>',
      ),
  ],
])('a feed in %s gives its products, with no --shop', async (_, feed) => {
  expect((await runImport(feed, { shop: undefined })).products).toEqual(FEED_PRODUCTS);
});

test('an id that a spreadsheet has rounded is restored from the link, or else left out', async () => {
  const rounded = TSV.replace('007', '4.01235E+12');
  expect((await runImport(rounded)).report).toMatch(/a spreadsheet has rounded its id/);
  expect(
    (await runImport(rounded.replace('.com/b\t', '.com/4012345678901\t'))).products[1].id,
  ).toBe('4012345678901');
});

test('a sale date that may be read either way stops the import only if that matters', async () => {
  const ending = (date) => WOO.replace('2090-03-08 23:59:59', date);
  expect((await runImport(ending('1/6/28'))).products[0].price).toBe(9.9);
  expect((await runImport(ending('1.2.2027'))).products[0].price).toBe(12.9);
  await expect(runImport(ending('1/6/2027'))).rejects.toThrow(
    /"1\/6\/2027" in row 2 may have the day/,
  );
});

test.each([
  ['an empty file', '', /It is empty/],
  ['a damaged workbook', 'PK\x03\x04..[Content_Types].xml', /workbook .* damaged.*as CSV/],
  ['a web page', '<!DOCTYPE html><html>', /web page/],
  ['a list of customers', 'First Name,Email\nA,a@example.com', /no headings.*First Name/],
  ['a stock list', 'Handle,Title,On hand\na,A,1', /no "Variant Price"/],
  ['headings alone', SHOPIFY.split('\n')[0], /no products/],
  ['a table that is cut short', SHOPIFY.slice(0, SHOPIFY.indexOf('Linen')), /quote .* row 2/],
  ['a bare decimal comma', SHOPIFY.replace('12.90', '12,90'), /Row 9 has more cells/],
  ['a feed that is cut short', XML.slice(0, XML.lastIndexOf('<item>')), /not well-formed/],
  ['declared entities', XML.replace('<rss', '<!DOCTYPE r [<!ENTITY a "b">]><rss'), /entities/],
  ['a news feed', '<rss><channel><item><title>A</title></item></channel></rss>', /g:price/],
  ['another currency', TSV.replaceAll('EUR', 'GBP'), /in GBP, but .* EUR.*"currency": "GBP"/],
])('%s is refused by name', async (_, contents, message) => {
  await expect(runImport(contents)).rejects.toThrow(message);
});
