import {
  isNoneLeft,
  readFlag,
  restoreId,
  wholeNumber,
} from '../../../shop-files/products/cells.ts';
import { groupBy, type Listing, type Offer } from '../../../shop-files/products/listing.ts';
import {
  findColumns,
  readRows,
  requireColumns,
  type Row,
  type TableFormat,
} from '../../../shop-files/products/table.ts';

const KIND = 'a Shopify export';

/** The old heading, then the new. */
const HEADINGS = {
  handle: 'Handle|URL handle',
  title: 'Title',
  published: 'Published|Published on online store',
  status: 'Status',
  option: 'Option1 Value',
  sku: 'Variant SKU|SKU',
  // Not in Shopify's own export, but in those of apps such as Matrixify.
  variantId: 'Variant ID',
  price: 'Variant Price|Price',
  compareAtPrice: 'Variant Compare At Price|Compare-at price',
  tracker: 'Variant Inventory Tracker|Inventory tracker',
  quantity: 'Variant Inventory Qty|Inventory quantity',
  policy: 'Variant Inventory Policy|Continue selling when out of stock|Inventory policy',
  image: 'Image Src|Product image URL|Image source',
  imagePosition: 'Image Position',
  variantImage: 'Variant Image|Variant image URL',
};

type ShopifyRow = Row<keyof typeof HEADINGS>;

function whyWithheld(status: string, published: string): string | undefined {
  if (/^draft$/i.test(status)) return 'a draft';
  if (/^(archived|unlisted)$/i.test(status)) return status.toLowerCase();
  if (!/^(active)?$/i.test(status)) return `its status is "${status}", not "active"`;
  if (published === '' || readFlag(published)) return undefined;
  return readFlag(published) === false ? 'not published' : `Published is "${published}", not TRUE`;
}

function offerOf(row: ShopifyRow, hasTrackerColumn: boolean): Offer {
  // A variant whose stock is not tracked is exported with a quantity of 0.
  const isTracked = row.tracker !== '' || !hasTrackerColumn;
  const sellsOn = /^continue$/i.test(row.policy) || readFlag(row.policy) === true;
  const isSoldOut = isTracked && !sellsOn && isNoneLeft(row.quantity);
  const { place, price, compareAtPrice } = row;
  return { place, price, compareAtPrice, withheld: isSoldOut ? 'sold out' : undefined };
}

function listingOf(rows: [ShopifyRow, ...ShopifyRow[]], hasTrackerColumn: boolean): Listing {
  // Sorting in a spreadsheet can move the row that describes the product away from the top.
  const main = rows.find(({ title }) => title) ?? rows[0];
  const id = restoreId(main.handle);
  const position = (row: ShopifyRow): number => parseInt(row.imagePosition) || rows.length;
  const [pictured] = rows.filter(({ image }) => image).sort((a, b) => position(a) - position(b));
  const variants = rows.filter(({ price, option, variantId }) => price || option || variantId);
  const needsChoice = variants.length > 1;
  const variantId = wholeNumber(variants[0]?.variantId.replace(/^gid:.*\//, '') ?? '');
  return {
    place: main.place,
    id,
    aliases: rows.map(({ sku }) => sku),
    name: main.title,
    image: pictured?.image ?? rows.find(({ variantImage }) => variantImage)?.variantImage ?? '',
    link: `products/${id.replace(/[/\\?#]/g, encodeURIComponent)}`,
    cartLink: variantId && !needsChoice ? `cart/add?id=${variantId}` : undefined,
    needsChoice,
    offers: rows.filter(({ price }) => price).map((row) => offerOf(row, hasTrackerColumn)),
    withheld: whyWithheld(main.status, main.published),
    fault: id ? undefined : 'no handle',
  };
}

/** Shopify's product CSV: a row for each variant and each further picture, joined by the handle. */
export const shopify: TableFormat = {
  recognises(headings) {
    const { handle, title, price } = findColumns(headings, HEADINGS);
    return handle >= 0 && (title >= 0 || price >= 0);
  },
  read(table) {
    const columns = findColumns(table.headings, HEADINGS);
    requireColumns(KIND, columns, { title: 'Title', price: 'Variant Price', image: 'Image Src' });
    let previous = '';
    const groups = groupBy(readRows(table, columns), (row) => {
      // People blank a repeated handle, as Shopify does the repeated title.
      const continues = !row.title && (row.option || row.sku || row.image);
      previous = row.handle || (continues ? previous : row.place);
      return previous;
    });
    const notes = [];
    if (columns.quantity < 0)
      notes.push('The file has no stock counts, so nothing counts as sold out.');
    if (columns.status < 0 && columns.published < 0) {
      notes.push('The file has no Status or Published column, so nothing counts as a draft.');
    }
    const listings = [...groups.values()].map((rows) => listingOf(rows, columns.tracker >= 0));
    return { kind: KIND, platform: 'shopify', listings, notes };
  },
};
