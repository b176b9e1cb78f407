import { currencyIn } from '../amounts.ts';
import type { Answers } from './answers.ts';
import { readAvailability, type Availability } from './availability.ts';
import { firstPicture, restoreId } from './cells.ts';
import { groupBy, type Catalogue, type Listing, type Offer } from './listing.ts';
import { describeGaps, mayRepeat, ROLES, type Column, type Role } from './meanings.ts';
import { saleIn, withCurrency } from './prices.ts';
import { readRows, type Columns, type Row, type Table } from './table.ts';

type ProductRow = Row<Role> & Availability;

/** An id for a product that has none: `green-tea`. */
const slugOf = (name: string): string =>
  name
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ?? '';

/** People leave the scheme out of `shop.example.com/tea`. */
const withScheme = (link: string): string =>
  link.replace(/^(?=([\w-]+\.)+(?!php|asp|html)[a-z]{2,}\/)/i, 'https://');

/** Rows with the same name and link are variants. One with no name may go on from the row above. */
function groupVariants(rows: ProductRow[]): [ProductRow, ...ProductRow[]][] {
  let head: ProductRow | undefined;
  const groups = groupBy(rows, (row) => {
    const goesOn = (['id', 'url'] as const).some((key) => row[key] && row[key] === head?.[key]);
    if (row.name || !goesOn) head = row;
    return head?.name ? `${head.name}\n${head.url}` : row.place;
  });
  return [...groups.values()];
}

/** Reads a table of any platform, by what its columns mean. */
export function readAnyTable(table: Table, columns: Column[], { means }: Answers): Catalogue {
  const places = Object.fromEntries(
    ROLES.map((role) => [role, columns.findIndex(({ meaning }) => meaning === role)]),
  ) as Columns<Role>;
  // As in "Price (EUR)". Other capitals in a heading, such as ALL or TOP, only look like a currency.
  const headed = currencyIn(/[(（[].*/.exec(columns[places.price]?.heading ?? '')?.[0] ?? '') ?? '';

  function availabilityOf(cells: string[]): Availability {
    const said = columns.flatMap(({ meaning }, index) =>
      mayRepeat(meaning) ? readAvailability(cells[index] ?? '', meaning, means) : [],
    );
    const reasons = said.filter(({ withheld }) => withheld);
    return reasons.find(({ unknownWord }) => !unknownWord) ?? reasons[0] ?? {};
  }

  function offerOf(row: ProductRow): Offer {
    const { place, saleStart, saleEnd, withheld, unknownWord } = row;
    const [price = '', salePrice, compareAtPrice] = [
      row.price,
      saleIn(row.salePrice),
      row.formerPrice,
    ].map((cell) => withCurrency(cell, row.currency || headed));
    return { place, price, salePrice, compareAtPrice, saleStart, saleEnd, withheld, unknownWord };
  }

  function listingOf(rows: [ProductRow, ...ProductRow[]]): Listing {
    const [{ place, id, name, url }] = rows;
    return {
      place,
      id: restoreId(id, url) || slugOf(name),
      aliases: rows.map((row) => row.id),
      name,
      image: withScheme(firstPicture(rows.find(({ image }) => image)?.image ?? '')),
      link: places.url < 0 ? './' : withScheme(url),
      needsChoice: rows.length > 1,
      offers: rows.map(offerOf),
      fault: name ? undefined : 'no name',
    };
  }

  const rows = readRows(table, places).map((row, at) => ({
    ...row,
    ...availabilityOf(table.rows[at]?.cells ?? []),
  }));
  const used = columns.filter(({ meaning }) => meaning !== 'unused');
  return {
    kind: 'a table of products',
    listings: groupVariants(rows).map(listingOf),
    lacksPictures: places.image < 0,
    notes: [
      `The columns were ${used.map(({ meaning, heading }) => `${meaning}="${heading}"`).join(', ')}.`,
      ...describeGaps(columns),
    ],
  };
}
