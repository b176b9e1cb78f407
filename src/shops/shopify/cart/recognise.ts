type Lines = { id: string; quantity: number }[];

/** Shopify's standard actions, which a theme may take over. */
interface Actions {
  getCart(): Promise<{ cart?: { lines: Lines | { nodes: Lines } } | null }>;
  updateCart: ((change: object) => Promise<unknown>) & { isDefault(): boolean };
}

/** What Shopify puts in the head of every theme's pages. */
interface Globals {
  Shopify?: { routes?: { root?: string }; theme?: object; actions?: Actions };
}

export const shopify = (): Globals['Shopify'] => (window as Globals).Shopify;

/** A Buy Button on another site also makes `Shopify`, but with neither of these. */
export const isShopify = (): boolean => !!(shopify()?.routes?.root ?? shopify()?.theme);

/** An address of the shop, in the shopper's language and market: `/de-at/cart.js`. */
export const addressOf = (path: string): string =>
  (shopify()?.routes?.root ?? '/').replace(/\/?$/, '/') + path;
