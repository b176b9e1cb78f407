import { isRounded, restoreId } from './cells.ts';
import { groupBy, type Catalogue, type Listing, type Offer } from './listing.ts';
import {
  findColumns,
  readRows,
  requireColumns,
  type Columns,
  type Row,
  type TableFormat,
} from './table.ts';
import { feedCartLink } from './feed-cart-link.ts';

const KIND = 'a Google Merchant feed';

/** Google's attribute for each field. */
export const ATTRIBUTES = {
  id: 'id',
  groupId: 'item_group_id',
  title: 'title',
  link: 'link',
  image: 'image_link',
  otherImages: 'additional_image_link',
  price: 'price',
  currency: 'currency',
  salePrice: 'sale_price',
  saleDates: 'sale_price_effective_date',
  availability: 'availability',
  expires: 'expiration_date',
  mpn: 'mpn',
};

export type FeedItem = Row<keyof typeof ATTRIBUTES>;

function whyUnavailable(availability: string): string | undefined {
  const word = availability.toLowerCase().replace(/^.*schema\.org\/|[^\p{L}\d]/gu, '');
  const canBeBought =
    /^(|instock|preorder|backorder|availablefororder|limitedavailability|auflager)$/;
  if (canBeBought.test(word)) return undefined;
  const isSoldOut = /^(outofstock|soldout|nichtauflager)$/.test(word);
  return isSoldOut ? 'sold out' : `its availability is "${availability}"`;
}

function offerOf(item: FeedItem): Offer {
  const dates = item.saleDates.split('/');
  // The dates themselves may have slashes in them.
  const half = Math.ceil(dates.length / 2);
  const withCurrency = (price: string): string =>
    price && !/[a-z]{3}/i.test(price) ? `${price} ${item.currency}`.trim() : price;
  return {
    place: item.place,
    price: withCurrency(item.price),
    // Feed plug-ins write 0.00 where there is no sale.
    salePrice: /[1-9]/.test(item.salePrice) ? withCurrency(item.salePrice) : '',
    saleStart: dates.slice(0, half).join('/').trim(),
    saleEnd: dates.slice(half).join('/').trim(),
    expires: item.expires,
    withheld: whyUnavailable(item.availability),
    name: item.title,
    link: item.link,
    image: item.image,
  };
}

function listingOf(items: [FeedItem, ...FeedItem[]]): Listing {
  const [first] = items;
  const ids = [first.groupId, first.id].filter(Boolean);
  const any = (field: keyof FeedItem): string => items.find((item) => item[field])?.[field] ?? '';
  return {
    place: first.place,
    id: ids.find((id) => !isRounded(id)) ?? ids[0] ?? '',
    aliases: items.flatMap(({ id, mpn }) => [id, mpn]),
    name: any('title'),
    image: any('image') || (any('otherImages').split(/,\s*(?=https?:)/)[0] ?? ''),
    link: any('link'),
    cartLink: items.length > 1 ? undefined : feedCartLink(first),
    needsChoice: items.length > 1,
    offers: items.map(offerOf),
  };
}

/** Makes products of a feed's items. Those with the same `item_group_id` are variants of one. */
export function catalogueOfFeed(written: FeedItem[]): Catalogue {
  const items = written.map((item) => ({
    ...item,
    id: restoreId(item.id, item.link),
    groupId: restoreId(item.groupId, item.link),
  }));
  const groups = groupBy(items, ({ groupId, link, place }) => {
    if (!groupId) return `\n${place}`;
    // Rounding makes different groups look alike, but their pages still differ.
    return isRounded(groupId) ? groupId + link.replace(/[?#].*/, '') : groupId;
  });
  const notes = items.some(({ availability }) => availability)
    ? []
    : ['The file gives no availability, so nothing counts as sold out.'];
  return { kind: KIND, listings: [...groups.values()].map(listingOf), notes };
}

/** Headings also come as `g:image_link`, `image link` and `Image link [image_link]`. */
function findFeedColumns(headings: string[]): Columns<keyof typeof ATTRIBUTES> {
  const bare = headings.map((heading) => heading.replace(/^\W*g:|^.*\[(?=\w+\])/i, ''));
  return findColumns(bare, ATTRIBUTES);
}

/** A Google Merchant feed as a table. */
export const merchantTable: TableFormat = {
  hasBareQuotes: true,
  recognises(headings) {
    const { id, title, link, image, price, availability } = findFeedColumns(headings);
    return [id, title, link, image, price, availability].filter((index) => index >= 0).length >= 4;
  },
  read(table) {
    const columns = findFeedColumns(table.headings);
    const { id, title, link, image, price } = ATTRIBUTES;
    requireColumns(KIND, columns, { id, title, link, image, price });
    return catalogueOfFeed(readRows(table, columns));
  },
};
