/** One thing that can be bought, such as a size of a shirt. Prices and dates are as written. */
export interface Offer {
  /** Where it is in the file: `row 7`. */
  place: string;
  price: string;
  compareAtPrice?: string;
  salePrice?: string;
  saleStart?: string;
  saleEnd?: string;
  expires?: string;
  /** Why the public cannot buy it. */
  withheld?: string;
  /** The word for its availability, if it is withheld only because that is not known. */
  unknownWord?: string;
  /** These replace the product's own, if this offer gives the price. */
  name?: string;
  link?: string;
  image?: string;
}

/** A product as a shop's file describes it. Links may be relative to the shop's address. */
export interface Listing {
  place: string;
  id: string;
  /** What else --pick knows it by. */
  aliases: string[];
  name: string;
  image: string;
  link: string;
  /** Holds the id that the shop's cart takes. */
  cartLink?: string;
  /** Whether the shopper must first choose a size or the like. */
  needsChoice?: boolean;
  offers: Offer[];
  /** Why the public cannot buy it. --pick takes it all the same. */
  withheld?: string;
  /** Why it cannot be shown at all. */
  fault?: string;
}

export interface Catalogue {
  /** For messages: `a Shopify export`. */
  kind: string;
  /** Set if the format is one platform's own. */
  platform?: string;
  /** Set if any other shop's table could look the same. */
  isPresumed?: boolean;
  listings: Listing[];
  /** Set if the user has said that no column holds pictures. */
  lacksPictures?: boolean;
  /** What the file cannot tell. */
  notes: string[];
}

/** Groups items by a key, in the order in which the keys first come. */
export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
