import type { Answers } from './answers.ts';
import { readAvailability } from './availability.ts';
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
import { saleIn, withCurrency } from './prices.ts';
import { unquote } from '../tables/dialect.ts';
import { feedCartLink } from './feed-cart-link.ts';

const KIND = 'a Google Merchant feed';

/** Google's attribute for each field. */
export const ATTRIBUTES = {
  id: 'id',
  groupId: 'item_group_id',
  title: 'title',
  structuredTitle: 'structured_title',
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

/** A table writes it as `trained_algorithmic_media:"Green tea"`, or as `:Green tea`. */
function contentOf(structuredTitle: string): string {
  const source =
    /^(default|trained_algorithmic_media)?\s*:|:\s*(default|trained_algorithmic_media)$/i;
  return unquote(structuredTitle.replace(source, '').trim());
}

function offerOf(item: FeedItem, { means }: Answers): Offer {
  const dates = item.saleDates.split('/');
  // The dates themselves may have slashes in them.
  const half = Math.ceil(dates.length / 2);
  return {
    place: item.place,
    price: withCurrency(item.price, item.currency),
    salePrice: withCurrency(saleIn(item.salePrice), item.currency),
    saleStart: dates.slice(0, half).join('/').trim(),
    saleEnd: dates.slice(half).join('/').trim(),
    expires: item.expires,
    ...readAvailability(item.availability, 'stock', means),
    name: item.title,
    link: item.link,
    image: item.image,
  };
}

function listingOf(items: [FeedItem, ...FeedItem[]], answers: Answers): Listing {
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
    offers: items.map((item) => offerOf(item, answers)),
  };
}

/** Makes products of a feed's items. Those with the same `item_group_id` are variants of one. */
export function catalogueOfFeed(written: FeedItem[], answers: Answers): Catalogue {
  const items = written.map((item) => ({
    ...item,
    title: item.title || contentOf(item.structuredTitle),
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
  return {
    kind: KIND,
    listings: [...groups.values()].map((group) => listingOf(group, answers)),
    notes,
  };
}

/** Headings also come as `g:image_link`, `image link`, `Image link [image_link]` and `structured_title(content)`. */
function findFeedColumns(headings: string[]): Columns<keyof typeof ATTRIBUTES> {
  const bare = headings.map((heading) =>
    heading.replace(/^\W*g:|^.*\[(?=\w+\])|(?<=structured.title)\s*\(.*/gi, ''),
  );
  return findColumns(bare, ATTRIBUTES);
}

/** A Google Merchant feed as a table. */
export const merchantTable: TableFormat = {
  hasBareQuotes: true,
  recognises(headings) {
    const { id, title, structuredTitle, link, image, price, availability } =
      findFeedColumns(headings);
    const found = [id, Math.max(title, structuredTitle), link, image, price, availability];
    return found.filter((index) => index >= 0).length >= 4;
  },
  read(table, answers) {
    const columns = findFeedColumns(table.headings);
    const { id, title, link, image, price } = ATTRIBUTES;
    requireColumns(KIND, columns, {
      id,
      ...(columns.structuredTitle < 0 && { title }),
      link,
      image,
      price,
    });
    return catalogueOfFeed(readRows(table, columns), answers);
  },
};
