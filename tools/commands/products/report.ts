import { formatPrice } from '../../../src/campaign/format.ts';
import { list } from '../../../src/check/suggest.ts';
import type { Usable } from './appraise.ts';
import type { Choice } from './choose.ts';
import { groupBy } from '../../../src/shop-files/products/listing.ts';

const MAX_NAMED = 10;
const MAX_REASONS = 20;

/** A line for each product taken, with its price as an English page shows it. */
export function describeTaken(taken: Usable[], currency: string): string[] {
  const money = (amount: number): string => formatPrice(amount, currency, 'en');
  return taken.map(({ product: { id, name, price, formerPrice }, withheld }) => {
    const former = formerPrice === undefined ? '' : `, was ${money(formerPrice)}`;
    const warning = withheld ? ` (picked, but not on sale: ${withheld})` : '';
    return `  ${id}: ${name}, ${money(price)}${former}${warning}`;
  });
}

/** Notes on the products for which the file gives no link into the cart. */
export function describeCart(taken: Usable[], keptCartUrls: string[]): string[] {
  const groups = groupBy(
    taken.filter(({ product }) => !product.cartUrl),
    ({ product, needsChoice }) => {
      if (keptCartUrls.includes(product.id)) return 'kept';
      return needsChoice ? 'choice' : 'lookUp';
    },
  );
  return [...groups].map(([kind, group]) => {
    const ids = list(group.map(({ product }) => product.id));
    if (kind === 'kept')
      return `The cart link of ${ids} stays as it was. Check that it still adds what you mean.`;
    if (kind === 'choice')
      return `Shoppers must choose a variant of ${ids}, so "Add to cart" opens the product's page.`;
    return `The file lacks the cart's id for ${ids}. On a Shopify or WooCommerce page the tag finds it by the product's address. Elsewhere "Add to cart" opens the product's page.`;
  });
}

/** A warning if a price kept a product out, since the choice is then not the one that was meant. */
export function describeRefusedPrices(leftOut: Choice['leftOut']): string[] {
  const refused = leftOut.filter(({ isPriceRefused }) => isPriceRefused);
  const [first] = refused;
  if (!first) return [];
  const more = refused.length > 1 ? ` Prices kept out ${refused.length - 1} more.` : '';
  return [`Warning: ${first.listing.id} was left out for its price: ${first.reason}.${more}`];
}

/** A line for each reason, which names the first products that it holds for. */
export function describeLeftOut(leftOut: Choice['leftOut']): string[] {
  const groups = [...groupBy(leftOut, ({ reason }) => reason)];
  const lines = groups.slice(0, MAX_REASONS).map(([reason, group]) => {
    const names = group.slice(0, MAX_NAMED).map(({ listing: { id, name, place } }) => {
      const title = name.replace(/\s+/g, ' ').slice(0, 40);
      return `${id || place}${title && ` (${title})`}`;
    });
    const more = group.length > MAX_NAMED ? ` and ${group.length - MAX_NAMED} more` : '';
    return `  ${reason}: ${names.join(', ')}${more}`;
  });
  const rest = groups.slice(MAX_REASONS).flatMap(([, group]) => group).length;
  return rest > 0 ? [...lines, `  for other reasons: ${rest} more`] : lines;
}
