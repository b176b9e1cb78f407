import type { Reply } from '../../host/protocol.ts';

/** What the build tells embed-host.js about the campaign. */
export interface CartSettings {
  /** `host.origins`. */
  origins: string[];
  /** The id and `url` of each product that has a `cartUrl`, which is all that a request names. */
  pages: [id: string, url: string][];
}

/** A product of the campaign, whose link leads to this site or to one in `host.origins`. */
export interface Item {
  id: string;
  /** Its `cartUrl`, or else its `url`. */
  link: URL;
  /** Its `url`, where the shopper can choose a size. */
  page: URL;
}

export type Change = 'product' | 'code';

/** Whether the game lies over the page, has just been closed, or is neither: inline, or not open. */
export type Moment = 'covered' | 'closed' | 'inView';

/** A reply, whose `text` may be HTML; or an address to go to; or nothing, to follow the request's link. */
export type Outcome = Reply | string | undefined;

/** A platform's cart. It never gets two calls at once, and a call that throws counts as `failed`. */
export interface Cart {
  add(item: Item, signal: AbortSignal): Promise<Outcome>;
  /** With `isRetry` the shopper has not just asked, so their other codes must not be put at risk. */
  apply(code: string, signal: AbortSignal, isRetry: boolean): Promise<Outcome>;
  /** Has the page show the cart as it is now. False if that must wait, as a reload does, until `closed`. */
  show(change: Change, moment: Moment): Promise<boolean>;
}

/** The script element of `embed-<platform>.js`, through which that hands over its cart. */
export type CartScript = HTMLScriptElement & { cart?: Cart };

export const DONE: Reply = { status: 'done' };
export const FAILED: Reply = { status: 'failed' };
export const OUT_OF_STOCK: Reply = { status: 'failed', reason: 'outOfStock' };
/** The shop allows no more of it than the cart has. */
export const IN_CART: Reply = { status: 'failed', reason: 'inCart' };
export const CODE_APPLIED: Reply = { status: 'done', reason: 'codeApplied' };
/** For an empty cart. */
export const CODE_SAVED: Reply = { status: 'done', reason: 'codeSaved' };
export const CODE_REFUSED: Reply = { status: 'failed', reason: 'codeRefused' };

/** Checkouts ignore letter case. */
export const isSameCode = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The same for a shop's address with `www.` and without. */
export const siteOf = (url: string): string => new URL(url).host.replace(/^www\./, '');

/** How many a cart link asks for. */
export const quantityIn = ({ searchParams }: URL): number =>
  Number(searchParams.get('quantity')) || 1;
