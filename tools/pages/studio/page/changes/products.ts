import type { Product } from '../../../../../src/campaign/campaign.ts';
import { isSame, valueAt } from '../../../../../src/check/json/values.ts';
import { isSampleLink } from '../../../../../src/check/leftovers/sample-shop.ts';
import type { ProductImport } from '../../protocol.ts';
import { apply } from '../drafts.ts';
import type { Editing } from '../editing.ts';
import { moveLinks, setShop, shopOf } from './shop-address.ts';

export type Export = ProductImport & { kind: 'read' };
type Entry = Partial<Product>;

const PRODUCTS = ['products'];

export function productsIn(json: unknown): Entry[] {
  const products = valueAt(json, PRODUCTS);
  return Array.isArray(products) ? products.map(Object) : [];
}

/** What an export last gave for a product, which tells the marketer's edits from the shop's. */
const asExported = (id: unknown): string[] => ['exported', String(id)];

/** A product of a new export, with the keys that the marketer has changed since the last. */
function withEdits(fresh: Entry, own: Entry, last: unknown): Entry {
  const keys = Object.keys({ ...fresh, ...own }) as (keyof Entry)[];
  const isEdited = (key: string): boolean =>
    last !== undefined && !isSame(valueAt(own, [key]), valueAt(last, [key]));
  return Object.fromEntries(keys.map((key) => [key, (isEdited(key) ? own : fresh)[key]]));
}

/**
 * Takes an export's products, its currency and its shop. One that the campaign has products of
 * already only brings those up to date: edits last, and what was removed stays out. `earlier` are
 * the ids that other answers about the same file took, which go unless these take them too.
 */
export function importProducts(
  editing: Editing,
  read: Export,
  earlier: string[] = [],
): Promise<boolean> {
  const { shown, change, recall, remember } = editing.getState();
  const shop = shopOf(read);
  const links = shop ? setShop(shown, shop, read.voucherUrl) : [];
  const offered = [...read.products, ...read.listings.flatMap(({ product }) => product ?? [])];
  const offerOf = ({ id }: Entry): Entry | undefined => offered.find((each) => each.id === id);
  const mistaken = earlier.filter((id) => !read.products.some((each) => each.id === id));
  for (const id of mistaken) remember(asExported(id), undefined);
  const present = productsIn(apply(shown, links)).filter(
    ({ id = '', url = '' }) => !isSampleLink(url) && !mistaken.includes(id),
  );
  const isNew = ({ id }: Entry): boolean =>
    !recall(asExported(id)) && !present.some((each) => each.id === id);
  const updated = present.flatMap((own) => {
    const [fresh, last] = [offerOf(own), recall(asExported(own.id))];
    return fresh ? withEdits(fresh, own, last) : last ? [] : own;
  });
  const products = present.some(offerOf)
    ? [...updated, ...read.products.filter(isNew)]
    : read.products;
  for (const product of products) remember(asExported(product.id), offerOf(product));
  const isOther = read.currency !== (valueAt(shown, ['currency']) ?? 'USD');
  return change([
    ...links.filter(({ path }) => path[0] !== 'products'),
    { path: PRODUCTS, value: products },
    ...(isOther ? [{ path: ['currency'], value: read.currency }] : []),
  ]);
}

/** Puts one product of an export in the campaign, at the shop's present address, or takes it out. */
export function tickProduct(editing: Editing, read: Export, id: string): Promise<boolean> {
  const { shown, change, remember } = editing.getState();
  const present = productsIn(shown);
  const save = (value: Entry[]): Promise<boolean> => change([{ path: PRODUCTS, value }]);
  if (present.some((each) => each.id === id)) return save(present.filter((each) => each.id !== id));
  const products = read.listings.flatMap(({ product }) => (product?.id === id ? product : []));
  const moves = moveLinks({ products }, shopOf(read), shopOf(shown) ?? '');
  remember(asExported(id), products[0]);
  return save([...present, ...productsIn(apply({ products }, moves))]);
}
