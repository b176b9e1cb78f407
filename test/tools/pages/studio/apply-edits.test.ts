import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../../tools/pages/studio/server/apply-edits.ts';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const ENCODINGS = {
  'UTF-8': [(text) => Buffer.from(text), String],
  'UTF-8 with a BOM': [(text) => Buffer.from(`\uFEFF${text}`), (bytes) => String(bytes).slice(1)],
  'UTF-16 LE': [utf16, (bytes) => bytes.toString('utf16le', 2)],
  'UTF-16 BE': [
    (text) => utf16(text).swap16(),
    (bytes) => Buffer.from(bytes).swap16().toString('utf16le', 2),
  ],
};
const GAPS = ['', ' ', '\t', '   ', '\n', '\n\n  ', '\n\t', ' /* # "a": 1, */ ', ' // # 春季 }\n'];
/** Values, with spellings that a rewrite would tidy. */
const SPELLINGS = ['1.50', '1e3', '0', 'true', '"a"', '"\\u00e9\\/"', '"茶 // }"', '"🍵"'];

const words = fc.string({ unit: fc.constantFrom(...'a "\\/*{,\n“，茶🍵$&'), maxLength: 6 });
const key = fc.constantFrom('a', 'b', 'zh-CN', 'runner.name', '名', 'id');
const plain = fc.oneof(words, fc.integer(), fc.boolean());
const { tree } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...SPELLINGS),
    fc.array(tie('node'), { maxLength: 3 }),
    tie('tree'),
  ),
  tree: fc.dictionary(key, tie('node'), { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
}));

/** A file in a layout of its own, with the place in it of every value. */
const file = fc
  .tuple(
    tree,
    fc.array(fc.nat(99), { minLength: 31, maxLength: 31 }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([root, dice, lineEnd]) => {
    let text = '';
    const places = [];
    let rolls = 0;
    const roll = (sides) => dice[rolls++ % dice.length] % sides;
    const gap = () =>
      (text += GAPS[roll(GAPS.length)].replace('#', `#${text.length}#`).replaceAll('\n', lineEnd));
    function print(node, path, parent) {
      const place = { path, parent, from: text.length, isPlain: typeof node === 'string' };
      places.push(place);
      if (place.isPlain) text += node;
      else {
        const isList = Array.isArray(node);
        const entries = Object.entries(node);
        text += isList ? '[' : '{';
        for (const [at, [name, child]] of entries.entries()) {
          gap();
          if (!isList) text += `"${name}"${roll(2) ? ' : ' : ':'}`;
          print(child, [...path, isList ? at : name], place);
          gap();
          if (at < entries.length - 1 || roll(4) === 0) text += ',';
        }
        gap();
        text += isList ? ']' : '}';
      }
      place.to = text.length;
    }
    gap();
    print(root, []);
    gap();
    return { text: text + lineEnd, lineEnd, places };
  });

const read = (text) => parse(text, [], { allowTrailingComma: true });
const at = (json, path) => path.reduce((value, step) => value[step], json);
const encoding = fc.constantFrom(...Object.values(ENCODINGS));

test('a new text or number changes the bytes of that value, and no other byte', () => {
  fc.assert(
    fc.property(file, encoding, fc.nat(), plain, ({ text, places }, [encode], pick, value) => {
      const values = places.filter(({ isPlain }) => isPlain);
      fc.pre(values.length > 0);
      const { path, from, to } = values[pick % values.length];
      const was = at(read(text), path);
      const expected =
        was === value ? text : text.slice(0, from) + JSON.stringify(value) + text.slice(to);
      expect(applyEdits(encode(text), [{ path, value, was }])).toEqual(encode(expected));
    }),
    { numRuns: 400 },
  );
});

test('adding, removing or replacing anything keeps every other value, comment and line end', () => {
  const anything = fc.oneof(plain, fc.array(plain, { maxLength: 2 }), fc.dictionary(key, plain));
  const action = fc.constantFrom('add', 'remove', 'replace');
  fc.assert(
    fc.property(
      file,
      encoding,
      fc.nat(),
      action,
      anything,
      (made, [encode, decode], pick, act, given) => {
        const { text, lineEnd, places } = made;
        const place = places[1 + (pick % (places.length - 1))];
        const { parent } = place;
        const expected = read(text);
        const holder = at(expected, parent.path);
        const isList = Array.isArray(holder);
        const step = act !== 'add' ? place.path.at(-1) : isList ? holder.length : 'new';
        const [was, value] = [holder[step], act === 'remove' ? undefined : given];
        if (act === 'remove' && isList) holder.splice(step, 1);
        else holder[step] = value;

        const bytes = applyEdits(encode(text), [{ path: [...parent.path, step], value, was }]);
        const edited = decode(bytes);
        expect(bytes).toEqual(encode(edited));
        expect(read(edited)).toEqual(expected);
        expect(edited.slice(0, parent.from)).toBe(text.slice(0, parent.from));
        expect(edited.slice(parent.to - text.length)).toBe(text.slice(parent.to));
        const comments = (of) => (of.match(/#\d+#/g) ?? []).sort();
        expect(comments(edited)).toEqual(comments(text));
        expect(edited.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/);
        const others = places.filter(
          (each) => each.parent === parent && (act === 'add' || each !== place),
        );
        let from = parent.from;

        for (const other of others) {
          from = edited.indexOf(text.slice(other.from, other.to), from);
          expect(from).toBeGreaterThan(parent.from);
        }
      },
    ),
    { numRuns: 600 },
  );
});

test('a file in GBK stays in GBK', () => {
  // 春季优惠活动, and then 茶.
  const gbk = (hex) =>
    Buffer.concat([
      Buffer.from('{ "languages": ["zh-CN"], "title": "'),
      Buffer.from('b4babcbed3c5bbddbbeeb6af', 'hex'),
      Buffer.from('", "a": "'),
      Buffer.from(hex, 'hex'),
      Buffer.from('" }'),
    ]);
  expect(applyEdits(gbk(''), [{ path: ['a'], value: '茶', was: '' }])).toEqual(gbk('b2e8'));
});

test('an edit of a value that has changed meanwhile is handed back, with those beside it', () => {
  const stale = { path: ['b'], value: 3, was: 1 };
  const edits = [{ path: ['a'], value: 2, was: 1 }, stale];
  expect(applyEdits(Buffer.from('{ "a": 1, "b": 2 }'), edits)).toBe(stale);
});

test.each(['{ "a": 1', '{ "a": 1, "a": 2 }', '[1]', '{ "a": "\uFFFD" }'])(
  '%s is left to an editor',
  (text) => {
    expect(() => applyEdits(Buffer.from(text), [{ path: ['b'], value: 1 }])).toThrow(/Fix it/);
  },
);
