import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressKey } from '../../src/server/players/sign-ups/address-key.ts';
import { FIELDS, readAnswers, readField } from '../../src/sign-up/entry.ts';

test.each([
  'ann+tea@example.com',
  'Ann.LEE@Example.COM',
  "o'brien@mail.example.co.uk",
  'jürgen@bücher.example',
  'ann@xn--bcher-kva.example',
  '用户@例子.公司',
  'علي@مثال.مصر',
  'अजय@डाटा.भारत',
  'taro..yamada.@docomo.example',
  '-1=2@163.com',
])('%s is taken as it is typed', (address) => {
  expect(readField('email', address)).toBe(address);
});

test.each([
  '  ann@example.com\n',
  'ann @ example. com',
  '\u202aann@example.com\u202c\u00a0',
  'ａｎｎ＠ｅｘａｍｐｌｅ。ｃｏｍ',
  'ann@example.com.',
])('%j is tidied', (typed) => {
  expect(readField('email', typed)).toBe('ann@example.com');
});

test.each([
  '',
  'ann',
  'ann@',
  '@example.com',
  'ann@example',
  'ann@example,com',
  'ann@example..com',
  'ann@example.com/x',
  'ann@@example.com',
  'ann lee@example.com',
  '.ann@example.com',
  'ann@example.com, bob@example.com',
  'ann@example.com\r\nBcc: bob',
  'ann\0@example.com',
  '\ud800@example.com',
  '<b>@example.com',
  'ann@10.0.0.1',
  `${'a'.repeat(65)}@example.com`,
])('%j is no address', (typed) => {
  expect(readField('email', typed)).toBeUndefined();
});

test('a phone number is taken as people write it', () => {
  for (const phone of ['+49 (0)30 123456-78', '(555) 010.0199', '(+86) 138 0013 8000'])
    expect(readField('phone', phone)).toBe(phone);
  for (const phone of ['call me', '12', '=1+12345'])
    expect(readField('phone', phone)).toBeUndefined();
});

test.each([
  ['phone', '０９０ー００００ー１１１１', '090-0000-1111'],
  ['phone', '＋８１\u3000（０）９０−００００ｰ１１１１', '+81 (0)90-0000-1111'],
  ['phone', '\u202d555‑010–0199\u202c', '555-010-0199'],
  ['phone', '٠٥٠١٢٣٤٥٦٧', '0501234567'],
  ['phone', '۰۹۱۲ ९८७६ ๑๒๓ 𝟬𝟵', '0912 9876 123 09'],
  ['email', 'ann.o’hara@example.com', "ann.o'hara@example.com"],
  ['email', 'd´arcy.o‘neil@example.com', "d'arcy.o'neil@example.com"],
  ['email', 'ｔａｒｏーｙ＠ｍｙーｓｈｏｐ。ｅｘａｍｐｌｅ', 'taro-y@my-shop.example'],
  ['email', 'ann–lee@my‑shop.example', 'ann-lee@my-shop.example'],
  ['email', 'ユーザー@メール.example', 'ユーザー@メール.example'],
  ['name', 'ジョーO’Hara', 'ジョーO’Hara'],
])('what a keyboard makes of the %s %j is put back', (field, typed, plain) => {
  expect(readField(field, typed)).toBe(plain);
});

test('only what the campaign asks for is kept, and what it requires must be there', () => {
  const typed = { email: 'a@b.example', name: ' ', phone: 'none' };
  expect(readAnswers({}, typed)).toEqual({ answers: { email: 'a@b.example' }, faults: [] });
  expect(readAnswers({ name: 'optional' }, typed).faults).toEqual([]);
  expect(readAnswers({ name: 'required', phone: 'optional' }, typed).faults).toEqual([
    'name',
    'phone',
  ]);
});

test('the server takes, unchanged, whatever the page has taken', () => {
  const texts = fc.oneof(
    fc.emailAddress(),
    fc.string({ unit: 'binary' }),
    fc
      .array(fc.constantFrom(...'a1@. .＠。+ü\u200b’ー–…٣', '@b.de'))
      .map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(fc.constantFrom(...FIELDS), texts, (field, typed) => {
      const read = readField(field, typed);
      if (read !== undefined) expect(readField(field, read)).toBe(read);
    }),
    { numRuns: 3000 },
  );
});

test('every spelling of a mailbox has one key, and other mailboxes have others', () => {
  const groups = [
    ['jürgen@bücher.example', 'JU\u0308RGEN+x+y@BÜCHER.example', 'jürgen@xn--bcher-kva.example'],
    ['jurgen@bücher.example', 'jur\u200dgen@bu\u0308cher.example', 'ｊurgen＋1@bücher.example'],
    ['straße@example.com', 'STRASSE@example.com', 'STRAẞE@example.com'],
    ['ann.lee@gmail.com', 'AnnLee+tea@googlemail.com'],
    ['ann.lee@example.com'],
    ['annlee@example.com'],
    ["o'hara-lee@my-shop.example", 'O’Hara–Lee@myーshop.example'],
    ['+1@example.com'],
    ['+2@example.com'],
  ].map((group) => [...new Set(group.map(addressKey))]);
  expect(groups.filter((keys) => keys.length > 1)).toEqual([]);
  expect(new Set(groups.flat()).size).toBe(groups.length);
  fc.assert(
    fc.property(fc.emailAddress(), fc.stringMatching(/^\w*$/), (address, tag) => {
      const other = address.toUpperCase().replace('@', `+${tag}@`);
      expect(addressKey(other)).toBe(addressKey(address));
    }),
  );
});
