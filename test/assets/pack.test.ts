import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryCaches, text, visit } from './site.ts';

const NAMES = ['a.json', 'b.svg', '秋 c.json', 'd.json'].map((name) => `resources/${name}`);
const filesOf = (contents) => Object.fromEntries(NAMES.map((name, at) => [name, contents[at]]));
const contents = fc.array(fc.string({ unit: 'grapheme' }), { minLength: 4, maxLength: 4 });

async function read(files, options) {
  const { assets, requests } = visit(files, { lists: { game: Object.keys(files) }, ...options });
  const texts = await Promise.all(Object.keys(files).map((name) => text(assets, name)));
  expect(texts).toEqual(Object.values(files));
  return requests.map(({ url }) =>
    url
      .split('/')
      .at(-1)
      .replace(/_\w{8}\./, '.'),
  );
}

test('a first visit gets every small text file whole from one request, and the next from none', async () => {
  await fc.assert(
    fc.asyncProperty(contents, async (texts) => {
      const caches = memoryCaches();
      expect(await read(filesOf(texts), { getCaches: () => caches })).toEqual(['game.pack.txt']);
      expect(await read(filesOf(texts), { getCaches: () => caches })).toEqual([]);
      expect(caches.urls()).toHaveLength(NAMES.length);
    }),
    { numRuns: 30 },
  );
});

test('after an update, only the changed file comes, and not its pack', async () => {
  const caches = memoryCaches();
  await read(filesOf('1234'), { getCaches: () => caches });
  expect(await read(filesOf('1235'), { getCaches: () => caches })).toEqual(['d.json']);
});

test('pictures, large files and files that two games share stay out of a pack', async () => {
  const files = {
    ...filesOf('1234'),
    'resources/e.png': '5',
    'resources/f.json': '6'.repeat(64_001),
  };
  const lists = { game: Object.keys(files), other: [NAMES[3]] };
  expect((await read(files, { lists })).sort()).toEqual([
    'd.json',
    'e.png',
    'f.json',
    'game.pack.txt',
  ]);
});

test('pictures wait for the scripts, and text files do not', async () => {
  let arrive;
  const heavyAfter = new Promise((resolve) => (arrive = resolve));
  const { assets, requests } = visit({ 'resources/e.png': '5', [NAMES[0]]: '1' }, { heavyAfter });
  const picture = text(assets, 'resources/e.png');
  await text(assets, NAMES[0]);
  expect(requests).toHaveLength(1);
  arrive();
  expect(await picture).toBe('5');
});
