import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeZip } from '../../../../src/shop-files/zip/write-zip.ts';
import { storeDrop } from '../../../../tools/pages/studio/server/drops.ts';
import { openResourceFiles } from '../../../../tools/pages/studio/server/resource-files.ts';
import { armature, exportFiles } from '../../../support/skeleton-export.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

const drawing = (fill = 'red') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4" fill="${fill}"/></svg>`,
  );

function open() {
  const home = temporaryFolder();
  const root = path.join(home, 'fork');
  mkdirSync(path.join(root, 'public/resources'), { recursive: true });
  const resources = openResourceFiles(root);
  return {
    ...{ home, root, resources },
    drop: (files, folder = 'art') =>
      storeDrop(
        resources,
        folder,
        Object.entries(files).map(([name, bytes]) => ({ name, bytes: Buffer.from(bytes) })),
      ),
    written: () =>
      readdirSync(home, { recursive: true })
        .map((name) => name.replaceAll('\\', '/'))
        .sort(),
  };
}

test('a file keeps its name, and never replaces another', async () => {
  const { drop, root } = open();
  const names = [];
  for (const [name, fill] of [
    ['标志 A.svg', 'red'],
    ['标志 A.svg', 'red'],
    ['标志 a.svg', 'blue'],
  ])
    names.push((await drop({ [name]: drawing(fill) })).name);
  expect(names.map((name) => name.replace('resources/art/', ''))).toEqual([
    '标志 A.svg',
    '标志 A.svg',
    '标志 a-2.svg',
  ]);
  expect(readFileSync(path.join(root, 'public', names[0]))).toEqual(drawing('red'));
});

test('whatever a file or its folder is called, nothing is written outside public/resources', async () => {
  const { drop, written } = open();
  const name = fc.string({
    unit: fc.constantFrom('..', '.', '/', '\\', 'a', 'C:', '%2e', '\0', ' '),
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(name, name, async (folder, file) => {
      await drop({ [`${file}.svg`]: drawing() }, folder).catch((cause) =>
        expect(cause.status).toBe(403),
      );
    }),
  );
  expect(
    written().filter((each) => !/^fork\/public\/resources\/[^/]+(\/[^/]+\.svg)?$/.test(each)),
  ).toEqual(['fork', 'fork/public', 'fork/public/resources']);
  expect(written().length).toBeGreaterThan(5);
});

test('no link is followed', async () => {
  const { drop, home, root } = open();
  const outside = path.join(home, 'outside');
  mkdirSync(outside);
  writeFileSync(path.join(outside, 'kept.svg'), 'kept');
  symlinkSync(outside, path.join(root, 'public/resources/art'), 'junction');
  await expect(drop({ 'a.svg': drawing() })).rejects.toThrow(/is a link/);
  mkdirSync(path.join(root, 'public/resources/brand'));
  for (const name of ['kept', 'missing']) {
    symlinkSync(
      path.join(outside, `${name}.svg`),
      path.join(root, `public/resources/brand/${name}.svg`),
    );
    expect((await drop({ [`${name}.svg`]: drawing() }, 'brand')).name).toMatch(/-2\.svg$/);
  }
  expect(readdirSync(outside)).toEqual(['kept.svg']);
  expect(readFileSync(path.join(outside, 'kept.svg'), 'utf8')).toBe('kept');
});

test.each([
  [{ 'page.html': '<p>' }, /page.html is of a kind that games cannot use/],
  [{ 'logo.png': 'not a picture' }, /logo.png is damaged/],
  [{ 'a.svg': drawing(), 'b.svg': drawing() }, /Drop one of them/],
  [{ 'a.zip': 'PK' }, /a.zip cannot be opened/],
])(
  'a drop that cannot be used is refused by its cause, and leaves nothing (%#)',
  async (files, message) => {
    const { drop, written } = open();
    await expect(drop(files)).rejects.toThrow(message);
    expect(written()).toHaveLength(3);
  },
);

test('a zipped export is unpacked without its folders and litter, cast, and can be taken back', async () => {
  const { drop, written, resources } = open();
  const fox = armature({ animation: [{ name: 'Stand' }, { name: 'walk_01' }] });
  const files = Object.entries(exportFiles(fox, { prefix: '../导出/小 狐' })).map(
    ([name, contents]) => [name, Buffer.from(contents)],
  );
  const litter = { '__MACOSX/._小 狐_ske.json': Buffer.of(0), 'fox.dbproj': Buffer.of(0) };
  const stored = await drop({ 'fox.zip': writeZip([...files, ...Object.entries(litter)]) });
  expect(stored).toEqual({
    name: 'resources/art/小 狐/小 狐',
    cast: { animations: { idle: 'Stand', run: 'walk_01' } },
  });
  expect(written().slice(5)).toEqual(
    ['ske.json', 'tex.json', 'tex.png'].map((end) => `fork/public/${stored.name}_${end}`),
  );
  resources.takeBack(stored.name);
  expect(written().at(-1)).toBe('fork/public/resources/art');
});

test.each([
  ['æøå', 'utf8'],
  ['æøå', 'cp850'],
  ['Größe 2', 'cp850'],
  ['café', 'cp437'],
  ['crème brûlée', 'windows-1252'],
  ['品牌标志', 'gbk'],
  ['ロゴマーク', 'shift_jis'],
])('the name %s in a zip is kept, when it is in %s', async (stem, encoding) => {
  const raw = iconv.encode(stem, encoding).toString('latin1');
  const standIn = '~'.repeat(raw.length);
  const zip = Buffer.from(writeZip([[`${standIn}.svg`, drawing()]])).toString('latin1');
  const stored = await open().drop({
    'a.zip': Buffer.from(zip.replaceAll(standIn, raw), 'latin1'),
  });
  expect(stored.name).toBe(`resources/art/${stem}.svg`);
});

test('only what the studio added can be taken back', () => {
  const { resources, root, written } = open();
  writeFileSync(path.join(root, 'public/resources/own.svg'), drawing());
  writeFileSync(path.join(root, 'campaign.json'), '{}');
  const before = written();
  for (const name of ['resources/own.svg', '../campaign.json']) resources.takeBack(name);
  expect(written()).toEqual(before);
});
