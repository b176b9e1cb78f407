import { OUT_OF_STOCK, type Item, type Outcome } from '../cart.ts';
import { get } from '../request.ts';
import { addressOf } from './recognise.ts';

interface Variant {
  id: number | string;
  sku?: string;
  available: boolean;
}

interface Product {
  variants?: Variant[];
  requires_selling_plan?: boolean;
}

/** A variant to add, or else what to do. `isSure` is false for a number that may be no variant's. */
export type Finding = { variant: string; isSure: boolean } | { outcome?: Outcome };

/** The variant in `/cart/add?id=1`, or in a cart permalink of one product. */
function variantInCartLink({ pathname, searchParams }: URL): string | null | undefined {
  if (/\/cart\/add\/?$/.test(pathname)) return searchParams.get('id');
  return /\/cart\/(\d+):1\/?$/.exec(pathname)?.[1];
}

/** The cart takes a variant's id. Shopify's export has none, so the storefront is asked by the handle. */
export async function findVariant(
  { id, link, isOwn }: Item,
  signal: AbortSignal,
): Promise<Finding> {
  const linked = variantInCartLink(link);
  if (linked) return { variant: linked, isSure: isOwn };

  // As in `1`, `gid://shopify/ProductVariant/1` and a feed's `shopify_US_2_1`.
  const number = /(?:^|[/_])(\d+)$/.exec(id)?.[1];
  const handle =
    /\/products\/([^/]+)\/?$/.exec(link.pathname)?.[1] ?? (!number && encodeURIComponent(id));
  const { body } = handle ? await get<Product>(addressOf(`products/${handle}.js`), signal) : {};
  const variants = body?.variants;
  if (!variants) return number ? { variant: number, isSure: false } : {};

  // `?variant=` alone is no choice: a feed's link has it for the cheapest of several.
  const shown = link.searchParams.get('variant');
  const named = variants.filter(
    (each) => `${each.id}` === number || (each.sku === id && `${each.id}` === shown),
  );
  const choices = named.length > 0 ? named : variants;
  if (!choices.some(({ available }) => available)) return { outcome: OUT_OF_STOCK };
  const [only, other] = choices;
  if (only && !other && !body.requires_selling_plan) return { variant: `${only.id}`, isSure: true };
  return { outcome: addressOf(`products/${handle}${link.search}`) };
}
