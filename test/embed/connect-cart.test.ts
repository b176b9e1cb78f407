import { expect, onTestFinished, test, vi } from 'vitest';
import { connectCart } from '../../src/embed/cart/connect-cart.ts';

const SHOP = 'https://shop.test/';

/** Adds products at one moment, to a shop that takes each one's `id` in seconds. */
async function addAtOnce(...seconds) {
  vi.useFakeTimers();
  vi.stubGlobal('location', { href: SHOP });
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  const cart = {
    add: ({ id }) => new Promise((answer) => setTimeout(answer, id * 1000, { status: 'done' })),
    show: async () => true,
  };
  const tag = { settings: { id: 'demo' }, script: { src: SHOP } };
  const { add } = connectCart(tag, { origins: [], pages: [] }, 'covered', async () => cart);
  const replies = Promise.all(seconds.map((id) => add({ id, url: SHOP })));
  await vi.runAllTimersAsync();
  return (await replies).map(({ status }) => status);
}

test('a slow shop has 15 seconds for each call, however long that waited for its turn', async () => {
  expect(await addAtOnce(9, 10, 14)).toEqual(['done', 'done', 'done']);
});

test('a call that hangs fails alone', async () => {
  expect(await addAtOnce(16, 1)).toEqual(['failed', 'done']);
});
