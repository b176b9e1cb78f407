import {
  firstPicture,
  isNoneLeft,
  readFlag,
  wholeNumber,
} from '../../../shop-files/products/cells.ts';
import { roleOf } from '../../../shop-files/products/headings.ts';
import { groupBy, type Listing, type Offer } from '../../../shop-files/products/listing.ts';
import {
  readRows,
  requireColumns,
  type Columns,
  type Row,
  type TableFormat,
} from '../../../shop-files/products/table.ts';
import { findWooColumns, type WooField } from './woocommerce-columns.ts';

const KIND = 'a WooCommerce export';
/** An export has these in English, whatever the shop's language. */
const TYPES = ['simple', 'variable', 'variation', 'grouped', 'external'];

type WooRow = Row<WooField>;

/** The type is a list, such as `simple, downloadable, virtual`. */
const hasType = (row: WooRow, type: string): boolean =>
  row.type
    .toLowerCase()
    .split(/[^a-z]+/)
    .includes(type);

const isVariation = (row: WooRow): boolean =>
  hasType(row, 'variation') || (row.type === '' && row.parent !== '');

function whyUnpublished({ published }: WooRow): string | undefined {
  if (published === '' || readFlag(published) || /^publish(ed)?$/i.test(published))
    return undefined;
  if (/^([-−]1|\(1|1-|draft|pending)/i.test(published)) return 'a draft';
  return readFlag(published) === false ? 'private' : `Published is "${published}", not 1`;
}

function whySoldOut({ inStock, stock }: WooRow): string | undefined {
  // "backorder" can still be bought.
  const isOut = inStock ? readFlag(inStock) === false || /^out/i.test(inStock) : isNoneLeft(stock);
  return isOut ? 'sold out' : undefined;
}

function offerOf(row: WooRow): Offer {
  const { place, price, salePrice, saleStart, saleEnd } = row;
  const withheld = whyUnpublished(row) ?? whySoldOut(row);
  return { place, price, salePrice, saleStart, saleEnd, withheld };
}

function linksOf(row: WooRow): Pick<Listing, 'link' | 'cartLink'> {
  const hasId = /^\d+$/.test(row.id);
  const external = hasType(row, 'external') ? row.externalUrl : '';
  // WordPress sends ?p= on to the product's page, whatever the shop's permalinks are.
  const page = row.permalink || (hasId ? `?p=${row.id}` : row.slug && `?product=${row.slug}`);
  // Any other type needs a choice on its page first.
  const isSimple = hasType(row, 'simple') && hasId;
  return { link: page || external, cartLink: isSimple ? `?add-to-cart=${row.id}` : external };
}

function listingsOf(rows: WooRow[]): Listing[] {
  const products = rows.filter((row) => !isVariation(row));
  const bySku = groupBy(products, ({ sku }) => sku);
  const byId = groupBy(products, ({ id }) => id);
  const referredTo = (reference: string): WooRow[] =>
    (reference && (bySku.get(reference) ?? byId.get(reference.replace(/^id:\s*/i, '')))) || [];

  const variations = new Map<WooRow, WooRow[]>(products.map((row) => [row, []]));
  const strays = new Set<WooRow>();
  for (const row of rows.filter(isVariation)) {
    const parents = referredTo(row.parent);
    // Long SKUs that a spreadsheet has rounded look alike, but a variation has its parent's name.
    const [parent] =
      parents.length > 1
        ? parents
            .filter(({ name }) => row.name.startsWith(name))
            .sort((a, b) => b.name.length - a.name.length)
        : parents;
    if (parent) variations.get(parent)?.push(row);
    else strays.add(row);
  }

  function offersOf(row: WooRow): Offer[] {
    const own = variations.get(row) ?? [];
    if (own.length === 0) return [offerOf(row)];
    const withheld = whyUnpublished(row);
    return own.map((variation) => ({ ...offerOf(variation), ...(withheld && { withheld }) }));
  }

  return rows
    .filter((row) => variations.has(row) || strays.has(row))
    .map((row): Listing => {
      const own = variations.get(row) ?? [];
      const members = hasType(row, 'grouped')
        ? row.children.split(/(?<!\\),/).flatMap((child) => referredTo(child.trim()))
        : [row];
      const links = linksOf(row);
      const isHidden = /^hidden$/i.test(row.visibility);
      const noLink = links.link ? undefined : 'no ID to link to';
      return {
        place: row.place,
        id: row.id || row.sku || row.slug,
        aliases: [row.sku, row.slug, ...own.flatMap(({ id, sku }) => [id, sku])],
        name: row.name,
        image:
          [row, ...own, ...members].map(({ images }) => firstPicture(images)).find(Boolean) ?? '',
        ...links,
        needsChoice: own.length > 0 || hasType(row, 'variable') || hasType(row, 'grouped'),
        offers: members.flatMap(offersOf),
        withheld: whyUnpublished(row) ?? (isHidden ? 'hidden from the catalogue' : whySoldOut(row)),
        fault: strays.has(row) ? 'a variation whose parent is not in the file' : noLink,
      };
    });
}

function notesOn(columns: Columns<WooField>): string[] {
  const gaps: [boolean, string][] = [
    [columns.published < 0, 'no Published column, so nothing counts as a draft'],
    [columns.inStock < 0 && columns.stock < 0, 'no stock columns, so nothing counts as sold out'],
    [columns.salePrice < 0, 'no Sale price column, so the prices are the regular ones'],
  ];
  return gaps.filter(([isGap]) => isGap).map(([, gap]) => `The file has ${gap}.`);
}

/** WooCommerce's product CSV: a row for each product and each variation. */
export const woocommerce: TableFormat = {
  recognises(headings) {
    const columns = findWooColumns(headings);
    const { name, price, published, type, images, permalink, visibility, children } = columns;
    const isTyped = type >= 0 && Math.max(published, images) >= 0;
    if ([name >= 0, price >= 0, isTyped].filter(Boolean).length < 2) return false;
    if (Math.max(visibility, children, columns.externalUrl) >= 0) return true;
    // Any shop has a name and a price. Its own links, which would be passed over, tell it apart.
    const hasOwnLinks = headings.some(
      (heading, at) => at !== permalink && roleOf(heading)?.role === 'url',
    );
    return !hasOwnLinks && (isTyped || images >= 0);
  },
  read(table) {
    const columns = findWooColumns(table.headings);
    requireColumns(KIND, columns, { name: 'Name', price: 'Regular price', images: 'Images' });
    if (columns.slug < 0 && columns.permalink < 0) requireColumns(KIND, columns, { id: 'ID' });
    const rows = readRows(table, columns).map((row) => ({
      ...row,
      id: wholeNumber(row.id) ?? row.id,
    }));
    return {
      kind: KIND,
      platform: 'woocommerce',
      isPresumed: !rows.some((row) => TYPES.some((type) => hasType(row, type))),
      listings: listingsOf(rows),
      notes: notesOn(columns),
    };
  },
};
