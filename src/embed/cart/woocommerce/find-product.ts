import type { Item } from '../cart.ts';
import { read } from './store-api.ts';

const isNumber = (text: string | null): text is string => /^[1-9]\d*$/.test(text ?? '');

function slugIn({ pathname, searchParams }: URL): string | undefined {
  const segment = /([^/]+?)(\.html)?\/?$/.exec(pathname)?.[1];
  return searchParams.get('product') ?? (segment && decodeURIComponent(segment));
}

/** WooCommerce's id of a product. The link decides, since a feed's id may be a SKU made of digits. */
export async function findProduct(
  { id, link, isOwn }: Item,
  signal: AbortSignal,
): Promise<string | undefined> {
  const linked = ['variation_id', 'add-to-cart', 'p']
    .map((name) => link.searchParams.get(name))
    .find(isNumber);
  // An external product's link may hold an id of another shop.
  if (!isOwn) return linked === id ? id : undefined;
  if (linked) return linked;
  const slug = slugIn(link);
  if (!slug) return undefined;
  const { body } = await read<{ id: number; slug?: string }[]>('products', signal, { slug });
  // A version that does not know the filter lists any products.
  const isIt = (product: { slug?: string }): boolean =>
    decodeURIComponent(product.slug ?? '') === slug.toLowerCase();
  return Array.isArray(body) ? body.find(isIt)?.id.toString() : undefined;
}
