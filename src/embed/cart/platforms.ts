import type { Tag } from '../tag.ts';
import type { Cart, CartScript } from './cart.ts';
import { isShopify } from '../../shops/shopify/cart/recognise.ts';
import { isWooCommerce } from '../../shops/woocommerce/cart/recognise.ts';

/** Each has a `src/shops/<name>/cart/main.ts`, which is built as `embed-<name>.js`. */
export const PLATFORMS: Record<string, () => boolean> = {
  shopify: isShopify,
  woocommerce: isWooCommerce,
};

/** The platform that `data-cart` names, or else the page's own. */
export function platformOf({ script }: Tag): string | undefined {
  const names = Object.keys(PLATFORMS);
  const wish = script.dataset.cart?.trim().toLowerCase();
  if (!wish) return names.find((name) => PLATFORMS[name]?.());
  if (names.includes(wish)) return wish;
  if (wish !== 'off') console.error(`data-cart: "${wish}" is not ${names.join(', ')} or off`);
  return undefined;
}

/** Fetches a platform's script. Gives nothing if it does not come. */
export function loadPlatform({ script, root }: Tag, name: string): Promise<Cart | undefined> {
  return new Promise((resolve) => {
    const src = new URL(`embed-${name}.js`, script.src).href;
    const element: CartScript = Object.assign(document.createElement('script'), {
      src,
      nonce: script.nonce,
    });
    element.onload = element.onerror = () => {
      element.remove();
      resolve(element.cart);
    };
    root.host.append(element);
  });
}
