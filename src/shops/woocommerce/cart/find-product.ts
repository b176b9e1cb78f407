import { siteOf, type Item } from '../../../embed/cart/cart.ts';
import { read } from './store-api.ts';

/** A product or a variation, as `cart/add-item` takes it. */
export interface Wish {
  id: string;
  variation?: { attribute: string; value: string }[];
}

const isNumber = (text: string | null): text is string => /^[1-9]\d*$/.test(text ?? '');

/** WordPress stores a slug percent-encoded, in lower case. */
function slugIn({ pathname, searchParams }: URL): string | undefined {
  const named = searchParams.get('product');
  const slug = named ? encodeURIComponent(named) : /([^/]+?)(\.html)?\/?$/.exec(pathname)?.[1];
  return slug?.toLowerCase();
}

/** The link decides, since a feed's id may be a SKU made of digits. */
export async function findProduct(
  { link, page }: Item,
  signal: AbortSignal,
): Promise<Wish | undefined> {
  // Every WordPress counts from 1, so an id of the merchant's other site is another product here.
  if (siteOf(link.href) !== siteOf(location.href)) return undefined;
  const query = link.searchParams;
  const id = [query.get('variation_id'), query.get('add-to-cart')].find(isNumber);
  if (id) {
    const chosen = [...query].filter(([name]) => name.startsWith('attribute_'));
    return { id, variation: chosen.map(([attribute, value]) => ({ attribute, value })) };
  }
  // A link that does something else, as a plug-in's for a bundle does, is followed.
  if (link.href !== page.href) return undefined;
  const post = query.get('p');
  if (isNumber(post)) return { id: post };
  const slug = slugIn(link);
  if (!slug) return undefined;
  const { body } = await read<{ id: number; slug?: string }[]>('products', signal, { slug });
  // A version that does not know the filter lists any products.
  const product = Array.isArray(body) && body.find((each) => each.slug?.toLowerCase() === slug);
  return product ? { id: `${product.id}` } : undefined;
}
