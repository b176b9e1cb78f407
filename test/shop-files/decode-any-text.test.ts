import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeAnyText } from '../../src/shop-files/encodings/decode-any-text.ts';

// The bytes are those that Python's codecs give.
const PHRASES = [
  ['春季優惠活動', 'big5', 'ac4ba975c075b466aca1b0ca'],
  ['春季优惠活动', 'gbk', 'b4babcbed3c5bbddbbeeb6af'],
  ['夜市游乐场', 'gbk', 'd2b9cad0d3cec0d6b3a1'],
  ['春季優惠活動', 'gbk', 'b4babcbe839ebbddbbee84d3'],
  ['春のセール', 'cp932', '8f7482cc835a815b838b'],
  ['봄맞이 할인 이벤트', 'euc_kr', 'babdb8c2c0cc20c7d2c0ce20c0ccbaa5c6ae'],
  ['Wiosenna wyprzedaż książek', 'cp1250', '57696f73656e6e6120777970727a656461bf206b7369b9bf656b'],
  ['Jarní soutěž, příští týden', 'cp1250', '4a61726eed20736f7574ec9e2c2070f8ed9a74ed2074fd64656e'],
  ['Бега Тупама', 'cp1251', 'c1e5e3e020d2f3efe0ece0'],
  ['Весенняя распродажа', 'cp1251', 'c2e5f1e5ededffff20f0e0f1eff0eee4e0e6e0'],
  ['Frühling', 'cp1252', '4672fc686c696e67'],
  ['Größe', 'cp1252', '4772f6df65'],
  ['Crème brûlée à 5 €', 'cp1252', '4372e86d65206272fb6ce96520e020352080'],
  ['Soldes d’été', 'cp1252', '536f6c646573206492e974e9'],
  ['Εαρινές εκπτώσεις', 'cp1253', 'c5e1f1e9edddf220e5eaf0f4fef3e5e9f2'],
  ['İlkbahar alışveriş şenliği', 'cp1254', 'dd6c6b626168617220616cfdfe76657269fe20fe656e6c69f069'],
  ['מבצע אביב לכל הלקוחות', 'cp1255', 'eee1f6f220e0e1e9e120ecebec20e4ecf7e5e7e5fa'],
  ['تخفيضات الربيع', 'cp1256', 'caceddedd6c7ca20c7e1d1c8edda'],
];
const WORDS = [
  [
    '焚利妨冻焚利妨冻焚利妨冻焚利妨冻',
    'gbk',
    'b7d9c0fbb7c1b6b3b7d9c0fbb7c1b6b3b7d9c0fbb7c1b6b3b7d9c0fbb7c1b6b3',
  ],
  [
    '耿杆碍厉耿杆碍厉耿杆碍厉耿杆碍厉',
    'gbk',
    'b9a2b8cbb0adc0f7b9a2b8cbb0adc0f7b9a2b8cbb0adc0f7b9a2b8cbb0adc0f7',
  ],
  ['넣약벙 눗먕', 'euc_kr', 'b3d6bee0baa120b4b0b8d2'],
  ['英雄', 'gbk', 'd3a2d0db'],
  ['包邮', 'gbk', 'b0fcd3ca'],
  ['茶', 'gbk', 'b2e8'],
  ['優惠', 'big5', 'c075b466'],
  ['茶', 'big5', 'aff9'],
  ['割引', 'cp932', '8a8488f8'],
  ['할인', 'euc_kr', 'c7d2c0ce'],
  ['čaj', 'cp1250', 'e8616a'],
  ['Чай', 'cp1251', 'd7e0e9'],
  ['чай', 'cp1251', 'f7e0e9'],
  ['СКИДКИ', 'cp1251', 'd1cac8c4cac8'],
  ['Caffè', 'cp1252', '43616666e8'],
  ['Τσάι', 'cp1253', 'd4f3dce9'],
  ['Kış', 'cp1254', '4bfdfe'],
  ['מבצע', 'cp1255', 'eee1f6f2'],
  ['شاي', 'cp1256', 'd4c7ed'],
];

const read = (hex, languages) => decodeAnyText(Buffer.from(hex, 'hex'), languages);

test.each(PHRASES)('%s in %s is read with no doubt', (text, _, hex) => {
  const { text: found, doubt } = read(hex);
  expect([found, doubt]).toEqual([text, undefined]);
});

test.each(WORDS)(
  '%s in %s is read rightly, or shown among the doubtful readings',
  (text, _, hex) => {
    const { text: found, doubt } = read(hex);
    if (doubt) expect(doubt.message).toMatch(new RegExp(`"${text}" as .*Save it as UTF-8`));
    else expect(found).toBe(text);
  },
);

test.each(WORDS.filter(([, encoding]) => encoding === 'gbk'))(
  '%s in GBK is no error',
  (text, _, hex) => {
    expect(read(hex).text).toBe(text);
    expect(read(hex).doubt?.severity).not.toBe('error');
  },
);

test('GBK that happens to be valid UTF-8 is put in doubt', () => {
  expect(read('c7b0d7ba').doubt.message).toContain('"前缀" as GBK');
});

test('UTF-8 with legacy text pasted into it is put in doubt', () => {
  expect(read('4772c3bc6e2c2066fc72').doubt).toBeDefined();
});

test('any text in Unicode with a BOM reads back', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('utf8', 'utf16le'),
      (text, form) => {
        const { text: found, doubt } = decodeAnyText(Buffer.from(`\uFEFF${text}`, form));
        expect([found, doubt]).toEqual([text, undefined]);
      },
    ),
  );
});

test('no bytes make it throw', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => void decodeAnyText(bytes)),
    { numRuns: 20 },
  );
});
