import { OUT_OF_STOCK, type Item, type Outcome } from '../../../embed/cart/cart.ts';
import { get } from '../../../embed/cart/request.ts';
import { addressOf } from './recognise.ts';

interface Variant {
  id: number | string;
  sku?: string;
  available: boolean;
  quantity_rule?: { min: number };
}

interface Product {
  handle: string;
  variants: Variant[];
  requires_selling_plan?: boolean;
}

/** A variant to add, or else what to do. */
export type Finding = { variant: string } | { outcome?: Outcome };

/** The variant in `/cart/add?id=1`, or in a cart permalink of one product, if the link asks no more. */
function variantInCartLink({ pathname, search, searchParams }: URL): string | undefined {
  if (/selling_plan|properties|discount/.test(search)) return undefined;
  if (/\/cart\/add\/?$/.test(pathname)) return searchParams.get('id') ?? undefined;
  return /\/cart\/(\d+):1\/?$/.exec(pathname)?.[1];
}

const handleIn = (path: string): string | undefined => /\/products\/([^/]+)\/?$/.exec(path)?.[1];

/** The product of a page, as the shopper's market has it. */
async function findProduct(page: URL, signal: AbortSignal): Promise<Product | 'gone' | undefined> {
  async function read(path: string): Promise<Product | undefined> {
    const handle = handleIn(path);
    const { body } = handle ? await get<Product>(addressOf(`products/${handle}.js`), signal) : {};
    return body?.variants && body;
  }
  const product = await read(page.pathname);
  if (product || !handleIn(page.pathname)) return product;
  // A changed handle leaves a redirect behind, but only for the page.
  const { status, url = '' } = await get(page.pathname, signal);
  return status === 404 ? 'gone' : read(url.replace(/\?.*/, ''));
}

/** The cart takes a variant's id. Shopify's export has none, so the storefront is asked by the handle. */
export async function findVariant({ id, link, page }: Item, signal: AbortSignal): Promise<Finding> {
  const linked = variantInCartLink(link);
  // A link that does more, as for a bundle or a subscription, is followed.
  if (!linked && link.href !== page.href) return {};
  const product = await findProduct(page, signal);
  if (typeof product !== 'object') {
    if (linked) return { variant: linked };
    return { outcome: product && OUT_OF_STOCK };
  }

  // An id such as `1`, `gid://shopify/ProductVariant/1` or a feed's `shopify_US_2_1`.
  const wished = linked ?? /(?:^|[/_])(\d+)$/.exec(id)?.[1];
  // `?variant=` alone is no choice: a feed's link has it for the cheapest of several.
  const shown = page.searchParams.get('variant');
  const named = product.variants.filter(
    (each) => `${each.id}` === wished || (each.sku === id && `${each.id}` === shown),
  );
  const choices = named.length > 0 ? named : product.variants;
  const [only, other] = choices;
  if (!only || !choices.some(({ available }) => available)) return { outcome: OUT_OF_STOCK };
  const needsChoice = other || product.requires_selling_plan || (only.quantity_rule?.min ?? 1) > 1;
  return needsChoice
    ? { outcome: addressOf(`products/${product.handle}${page.search}`) }
    : { variant: `${only.id}` };
}
