import type { Product } from '../../../src/campaign/campaign.ts';
import { quote } from '../../../src/check/problem.ts';
import { linkAddress, pictureAddress } from './addresses.ts';
import { isRounded } from '../../../src/shop-files/products/cells.ts';
import { decodeEntities } from '../../../src/shop-files/products/entities.ts';
import type { Answers } from '../../../src/shop-files/products/answers.ts';
import type { Catalogue, Listing, Offer } from '../../../src/shop-files/products/listing.ts';
import { createPriceReader, type Price } from '../../../src/shop-files/products/prices.ts';
import { createDateJudge } from './sale-dates.ts';

export interface Setting {
  shop?: URL;
  currency: string;
  timeZone: string;
  now: number;
  /** Stands in for the pictures of a table that has none. */
  logo?: string;
  answers: Answers;
}

export type ShopProduct = Product & { name: string };

export interface Usable {
  kind: 'usable';
  product: ShopProduct;
  /** Why the public cannot buy it. */
  withheld?: string;
  /** An offer whose availability is not known, and may change the choice or the price. */
  doubtful?: Offer;
  namesCurrency: boolean;
  needsChoice?: boolean;
  notes: string[];
}

export interface Unusable {
  kind: 'unusable';
  reason: string;
  /** The currency of its price, if that is the reason. */
  currency?: string;
  /** Set if it has a price, which was not taken. */
  isPriceRefused?: boolean;
}

export type Appraisal = Usable | Unusable;

interface Priced {
  kind: 'priced';
  offer: Offer;
  price: Price;
  former?: number;
  saleEnd?: string;
}

const unusable = (reason: string): Unusable => ({ kind: 'unusable', reason });

/** A card shows markup as typed, and WordPress stores & as &amp;. */
function plainName(name: string): string {
  return decodeEntities(name)
    .replace(/<br\s*\/?>/gi, ' ')
    .replace(/<\/?(b|i|em|strong|span|sup|sub|small|p)( [^<>]*)?>/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Makes the function that turns one of a file's listings into a product, or says why it cannot. */
export function createAppraiser(
  { listings, lacksPictures }: Catalogue,
  { shop, currency, timeZone, now, logo = '', answers }: Setting,
): (listing: Listing) => Appraisal {
  const cells = (...fields: (keyof Offer)[]): string[] =>
    listings.flatMap(({ offers }) =>
      offers.flatMap((offer) => fields.flatMap((field) => offer[field] || [])),
    );
  const readPrice = createPriceReader(
    cells('price', 'compareAtPrice', 'salePrice'),
    currency,
    answers.decimals,
  );
  const hasPassed = createDateJudge(
    cells('saleStart', 'saleEnd', 'expires'),
    timeZone,
    now,
    answers.dates,
  );

  function priceOf(offer: Offer): Priced | Unusable | undefined {
    const { place, salePrice, saleStart, saleEnd } = offer;
    const isSaleOn =
      salePrice &&
      !(saleEnd && hasPassed(saleEnd, 'end', place)) &&
      !(saleStart && !hasPassed(saleStart, 'start', place));
    const prices: (Price | undefined)[] = [];
    for (const cell of [offer.price, isSaleOn ? salePrice : '', offer.compareAtPrice]) {
      // Accounting formats write nothing as a dash.
      const isBlank = !cell || /^([-–—]|n\/a|null)$/i.test(cell);
      const price = isBlank ? undefined : readPrice(cell, place);
      if (!isBlank && !price) {
        const fault = /\dE[-+]\d/i.test(cell)
          ? 'may have been rounded by a spreadsheet'
          : 'is not a price';
        return { ...unusable(`${quote(cell)} in ${place} ${fault}`), isPriceRefused: true };
      }
      if (price?.currency && !price.currency.isCampaigns) {
        const { written } = price.currency;
        return {
          ...unusable(`priced in ${written}, not ${currency}`),
          currency: written,
          isPriceRefused: true,
        };
      }
      prices.push(price);
    }
    const [regular, sale, compareAt] = prices;
    const price = sale && (!regular || sale.amount < regular.amount) ? sale : regular;
    if (!price?.amount) return undefined;
    const former = [compareAt, regular].find((other) => other && other.amount > price.amount);
    return {
      kind: 'priced',
      offer,
      price,
      former: former?.amount,
      saleEnd: price === sale ? saleEnd : '',
    };
  }

  function cheapestOf(offers: Offer[]): Priced | Unusable {
    const prices = offers.flatMap((offer) => priceOf(offer) ?? []);
    const [cheapest] = prices
      .filter((price) => price.kind === 'priced')
      .sort((a, b) => a.price.amount - b.price.amount);
    const faults = prices.filter((price) => price.kind === 'unusable');
    // A price that cannot be read may be the lowest. One in another currency is another market's.
    return faults.find((fault) => !fault.currency) ?? cheapest ?? faults[0] ?? unusable('no price');
  }

  function whyWithheld({ withheld, expires, place }: Offer): string | undefined {
    return withheld ?? (expires && hasPassed(expires, 'end', place) ? 'expired' : undefined);
  }

  return (listing) => {
    const { id, fault, offers, cartLink, needsChoice } = listing;
    if (fault || !id) return unusable(fault ?? 'no id');
    if (isRounded(id)) {
      return unusable('a spreadsheet has rounded its id; use the file as the shop exported it');
    }
    const available = offers.filter((offer) => !whyWithheld(offer));
    const priced = cheapestOf(available.length > 0 ? available : offers);
    if (priced.kind === 'unusable') return priced;
    const { offer, price, former, saleEnd } = priced;

    const name = plainName(offer.name || listing.name);
    if (!name) return unusable('no name');
    if (name.includes('\uFFFD')) return unusable('its name has a broken character; retype it');
    const link = offer.link || listing.link;
    const url = link && linkAddress(link, shop);
    if (!url) return unusable(link ? `its link ${quote(link)} is not a web address` : 'no link');
    const picture = lacksPictures ? logo : offer.image || listing.image;
    const image = pictureAddress(picture, shop ?? new URL(url));
    if (!image)
      return unusable(
        picture ? `its picture ${quote(picture)} is not a web address` : 'no picture',
      );
    const cartUrl = cartLink && linkAddress(cartLink, shop);

    const notes = [];
    if (saleEnd) notes.push(`The sale price of ${id} ends on ${saleEnd}. Run this again then.`);
    if (/^http:/i.test(picture))
      notes.push(`The picture of ${id} was on http. Check that it opens on https.`);
    const product = {
      id,
      name,
      image,
      price: price.amount,
      ...(former !== undefined && { formerPrice: former }),
      url,
      ...(cartUrl && cartUrl !== url && { cartUrl }),
    };
    const withheld = listing.withheld ?? whyWithheld(offer);
    const namesCurrency = Boolean(price.currency);
    const doubtful = offers.find(({ unknownWord }) => unknownWord);
    return { kind: 'usable', product, withheld, doubtful, namesCurrency, needsChoice, notes };
  };
}
