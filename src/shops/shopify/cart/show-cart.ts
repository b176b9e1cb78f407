import type { Cart } from '../../../embed/cart/cart.ts';
import { get } from '../../../embed/cart/request.ts';
import { addressOf, shopify } from './recognise.ts';

/** In Dawn and the themes made from it, the id of both the count's element and its section. */
const BUBBLE = 'cart-icon-bubble';

async function showCount(): Promise<void> {
  const bubble = document.getElementById(BUBBLE);
  if (!bubble) return;
  const { body } = await get<Record<string, string | null>>(addressOf(`?sections=${BUBBLE}`));
  const section = new DOMParser()
    .parseFromString(body?.[BUBBLE] ?? '', 'text/html')
    .querySelector('.shopify-section');
  if (section) bubble.innerHTML = section.innerHTML;
}

/** Sets a line to the quantity that it has, through the standard action, after which a theme redraws. */
export const showCart: Cart['show'] = async (_, moment) => {
  const actions = shopify()?.actions;
  // A theme's own action may open a drawer above the game, and Shopify's may reload the page.
  const mayAct = moment === 'closed' || (moment === 'inView' && !actions?.updateCart.isDefault());
  if (!actions || !mayAct) {
    // The count is a courtesy, which Trusted Types may refuse.
    await showCount().catch(() => undefined);
    return !actions;
  }
  const lines = (await actions.getCart()).cart?.lines ?? [];
  const [line] = 'nodes' in lines ? lines.nodes : lines;
  if (line) await actions.updateCart({ lines: [{ id: line.id, quantity: line.quantity }] });
  return true;
};
