import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inBatches } from '../../src/server/play/in-batches.ts';

test('each item gets its own answer, in batches of half the queue and at most 100, with no key twice', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(300), { maxLength: 400, size: 'max' }), async (keys) => {
      const batches = [];
      const ask = inBatches(
        async (items) => (batches.push(items.map(({ key }) => key)), items.map(({ at }) => -at)),
        ({ key }) => key,
      );
      const answers = await Promise.all(keys.map((key, at) => ask({ key, at })));
      expect(answers).toEqual(keys.map((_, at) => -at));
      const half = Math.max(8, Math.ceil(keys.length / 2));
      expect(batches[0]?.length ?? 0).toBe(Math.min(100, half, new Set(keys).size));
      for (const batch of batches) expect(new Set(batch).size).toBe(batch.length);
    }),
  ));

test('a failure rejects all that wait, and later items are sent', async () => {
  let isDown = true;
  const ask = inBatches(
    async (items) => (isDown ? Promise.reject(new Error('down')) : items),
    String,
  );
  const results = await Promise.allSettled(['a', 'a', 'b'].map(ask));
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected']);
  isDown = false;
  expect(await ask('a')).toBe('a');
});
