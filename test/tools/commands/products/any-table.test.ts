import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addAnswer, parseAnswers } from '../../../../src/shop-files/products/answers.ts';
import { explain } from '../../../../tools/commands/products/questions.ts';
import { number, row, workbook } from '../../../server/codes/workbook.ts';
import { CAMPAIGN, fixture, runImport } from './run-import.ts';

const OWN = fixture('own-platform.csv');
const campaign = CAMPAIGN.replace('EUR', 'BRL');
const PRODUCTS = [
  {
    id: 'C1',
    name: 'Café em grãos 500 g',
    image: 'https://cafe.example/c1.jpg',
    price: 34.9,
    formerPrice: 42.5,
    url: 'https://cafe.example/c1',
  },
  {
    id: 'C2',
    name: 'Moedor elétrico',
    image: 'https://cafe.example/c2.jpg',
    price: 1180,
    url: 'https://cafe.example/c2',
  },
];

/** What the command prints in place of importing. */
const question = (contents, flags = {}) =>
  runImport(contents, flags).then(
    () => expect.unreachable('It asked nothing.'),
    (error) => explain(error, flags.answers),
  );
const offered = (text) => [...text.matchAll(/--with "(.*?)"/g)].map(([, answers]) => answers);
const confirmed = async (contents, flags) =>
  runImport(contents, { ...flags, answers: offered(await question(contents, flags))[0] });

test('a table of an unknown platform is imported only once its columns are confirmed', async () => {
  const asked = await question(OWN, { campaign });
  expect(asked).toMatch(/salePrice +"Preço promocional", with "R\$ 34,90".*unused +"Custo"/s);
  expect(offered(asked)).toEqual([
    'id=Código&name=Nome&price=Preço&salePrice=Preço promocional&stock=Estoque&url=Link&image=Foto',
  ]);
  const { products, report } = await confirmed(OWN, { campaign, shop: undefined });
  expect(products).toEqual(PRODUCTS);
  expect(report).toContain('sold out: C3');
});

test.each([
  ['in German', 'Art.-Nr.;Bezeichnung;Preis (brutto);Sonderpreis;Bestand;Produktlink;Bild;EK'],
  ['in Japanese', '商品コード;商品名;販売価格;セール価格;在庫数;商品URL;画像;原価'],
  ['in Arabic', 'رمز المنتج;اسم المنتج;السعر;السعر المخفض;الكمية;الرابط;الصورة;التكلفة'],
  [
    "with WooCommerce's words, and links of its own",
    'ID;Nome;Preço;Preço promocional;Estoque;URL;Imagens;x',
  ],
  ["with some of a feed's words", 'id;title;price;sale_price;qty;link;picture;cost'],
  ["with some of Shopify's words", 'Handle;Title;Price;Sale price;Stock;URL;Photo;Cost'],
  ['with unknown words for addresses', 'SKU;Item;List price;Sale price;Qty;Where;Look;Cost'],
  ['below a title', 'Our "list, May\n\nSKU;Name;Price;Sale price;Stock;URL;Image;Cost'],
])('the columns are guessed from headings %s', async (_, headings) => {
  expect((await confirmed(OWN.replace(/.*/, headings), { campaign })).products).toEqual(PRODUCTS);
});

test('a column that cannot be guessed is asked for, even in a table with no headings', async () => {
  const bare = OWN.replace(/.*\n/, '');
  const [, answers] = offered(await question(bare));
  expect(answers).toBe('name=(column 2)');
  expect(await question(bare, { answers })).toContain('Which column has the prices?');
  const { products } = await runImport(bare, { campaign, answers: `${answers}&price=(column 3)` });
  expect(products.map(({ id, price }) => [id, price])).toEqual([
    ['café-em-grãos-500-g', 42.5],
    ['moedor-elétrico', 1180],
    ['filtro-de-pano', 12],
  ]);
});

test('a column that is empty for hundreds of rows keeps its meaning', async () => {
  const table = `Name,Price,Sale price\n${'Tea,5,\n'.repeat(300)}Pot,9,7`;
  expect((await confirmed(table)).products[1]).toMatchObject({ price: 7, formerPrice: 9 });
});

test('answers correct a guess, and a mistyped one is named', async () => {
  const prices = async (answers) =>
    (await runImport(OWN, { campaign, answers })).products.map(({ price }) => price);
  expect(await prices('price=custo&column=Preço promocional=unused')).toEqual([18, 700]);
  expect(await prices('column=Estoque=unused')).toEqual([34.9, 1180, 12]);
  await expect(prices('price=Valor')).rejects.toThrow(/no column "Valor". It has "Código"/);
  await expect(prices('cost=Custo')).rejects.toThrow(/"cost", which is none of id, name/);
  await expect(prices('means=x=maybe')).rejects.toThrow(/one of available, unavailable/);
});

test("a currency is taken from a sign, a heading or a column, and must be the campaign's", async () => {
  await expect(confirmed(OWN)).rejects.toThrow('"currency": "BRL"');
  await expect(confirmed('Name,Price (GBP)\nTea,5')).rejects.toThrow('"currency": "GBP"');
  await expect(confirmed('Name,Price,Currency\nTea,5,CHF')).rejects.toThrow('"currency": "CHF"');
});

test('names and prices alone are enough, and the report says what stands in for the rest', async () => {
  const { products, report } = await confirmed(
    workbook({
      Notes: row('For May'),
      Tea: row('Name', 'Price') + row('Green tea', number('4.5')),
    }),
  );
  expect(products).toEqual([
    {
      id: 'green-tea',
      name: 'Green tea',
      price: 4.5,
      image: 'resources/brand/logo.svg',
      url: 'https://shop.example.com/',
    },
  ]);
  expect(report).toMatch(/front page.*your logo/s);
});

test('variants give their cheapest available price, and every status must allow a product', async () => {
  const { products, report } = await confirmed(
    `SKU,Name,Price,Qty,Availability,Status,URL,Image
s,Shirt,10,0 pcs,,active,tea.example/shirt,/a.jpg;https://x.example/b.jpg
m,,12,>5,,,tea.example/shirt,
l,Shirt,14,3,,active,tea.example/shirt,
h,Hat,5,3,,draft,tea.example/hat,/h.jpg
c,Cap,5,3,discontinued,active,tea.example/cap,/c.jpg
Total,,46,,,,,`,
    { shop: undefined },
  );
  expect(products).toEqual([
    {
      id: 's',
      name: 'Shirt',
      price: 12,
      image: 'https://tea.example/a.jpg',
      url: 'https://tea.example/shirt',
    },
  ]);
  expect(report).toMatch(/not published: h .*sold out: c .*no name: Total/s);
});

test('a price or a date that can be read in two ways is answered with --with', async () => {
  const priceWith = async (table, pick) => {
    const answers = offered(await question(table, { answers: 'name=Name' }))[pick];
    return (await runImport(table, { answers })).products[0].price;
  };
  expect(await priceWith('Name,Price\nSofa,1.250', 1)).toBe(1250);
  const sale = 'Name,Price,Sale price,Sale end\nTea,5,4,1/6/2027';
  expect([await priceWith(sale, 0), await priceWith(sale, 1)]).toEqual([4, 5]);
});

test('any heading survives being offered as an answer, with nothing that a shell would act on', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme-ascii' }), (text) => {
      const query = addAnswer('', 'column', `${text}=price`);
      expect(query).not.toMatch(/["$`\\!]/);
      expect(parseAnswers(query).columns).toMatchObject([
        { heading: text.trim(), meaning: 'price' },
      ]);
    }),
  );
});

const feed = (...items) =>
  `<rss xmlns:g="http://base.google.com/ns/1.0"><channel>${items
    .map(
      ([word, title = '<g:title>Cup</g:title>'], at) =>
        `<item><g:id>${at}</g:id>${title}<g:link>https://a.example/${at}</g:link><g:image_link>https://a.example/a.jpg</g:image_link><g:price>5.00 EUR</g:price><g:availability>${word}</g:availability></item>`,
    )
    .join('')}</channel></rss>`;
const ids = async (contents, flags) =>
  (await runImport(contents, flags)).products.map(({ id }) => id).join();

test.each([
  ['in_stock', 'https://schema.org/OutOfStock'],
  ['Em estoque', 'esgotado'],
  ['disponível', 'não disponível'],
  ['auf Lager', 'nicht auf Lager'],
  ['en stock', 'épuisé'],
  ['disponible', 'agotado'],
  ['tersedia', 'stok habis'],
  ['有货', '缺货'],
  ['有現貨', '已售完'],
  ['在庫あり', '在庫切れ'],
  ['재고 있음', '품절'],
  ['متوفر', 'غير متوفر'],
])('a feed\'s "%s" is taken, and its "%s" is sold out', async (yes, no) => {
  const { products, report } = await runImport(feed([no], [yes]));
  expect(products.map(({ id }) => id)).toEqual(['1']);
  expect(report).toContain('sold out: 0');
});

test('an unknown availability is asked about, unless it cannot change the choice', async () => {
  const text = feed(['in stock'], ['Sob consulta'], ['sob consulta']);
  const asked = await question(text);
  expect(asked).toContain('"Sob consulta" in item 2 is not a known word');
  const [yes, no] = offered(asked);
  expect(await ids(text, { answers: yes })).toBe('0,1,2');
  expect(await ids(text, { answers: no })).toBe('0');
  expect(await ids(text, { count: 1 })).toBe('0');
  expect(await ids(text, { picks: ['2'] })).toBe('2');
});

test("a feed's structured title stands in for its title", async () => {
  const structured = (content) =>
    `<g:structured_title>\n<g:digital_source_type>trained_algorithmic_media</g:digital_source_type>\n<g:content>${content}</g:content></g:structured_title>`;
  const names = async (text) => (await runImport(text)).products.map(({ name }) => name);
  expect(
    await names(
      feed(['', structured('Tea: green')], ['', `${structured('No')}<title>Pot</title>`]),
    ),
  ).toEqual(['Tea: green', 'Pot']);
  for (const heading of ['structured_title', 'structured title(digital_source_type:content)']) {
    const rows = ['trained_algorithmic_media:"Tea: green"', ':Pot', 'Cup: tall'].map(
      (title, at) => `${at}\t${title}\thttps://a.example/${at}\thttps://a.example/a.jpg\t5 EUR`,
    );
    expect(await names([`id\t${heading}\tlink\timage_link\tprice`, ...rows].join('\n'))).toEqual([
      'Tea: green',
      'Pot',
      'Cup: tall',
    ]);
  }
});

test('a price with an exponent is read if it is whole, and a refused price gets a warning', async () => {
  const withSale = (price) => runImport(fixture('woocommerce.csv').replace('9.90', price));
  const whole = await withSale('9.90E+00');
  expect(whole.products[0]).toMatchObject({ id: '10', price: 9.9 });
  expect(whole.report).not.toContain('Warning');
  expect((await withSale('1.24E+03')).report).toMatch(/Warning: 10 .*may have been rounded/);
  expect((await withSale('$9.90')).report).toMatch(/Warning: 10 .*priced in \$, not EUR/);
});
