import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { BREAK, markBreaks } from '../../src/text/word-breaks.ts';

afterEach(() => void vi.unstubAllGlobals());
const withBars = (text) => markBreaks(text).replaceAll(BREAK, '|');

test.each([
  '宅配|ダッシュ',
  'カモの|池',
  'ポイント|還元',
  '限定Tシャツ',
  'お買い物券',
  '3ヶ月無料',
  '500円引き',
  '1000円|以上で|送料無料',
  '元気玉',
  '20元|代金券',
  '新人专享，|包邮',
  '１，０００円',
  'スペシャルルーレット',
  'Free delivery',
])('with no dictionary, %s breaks only at the bars', (marked) => {
  vi.stubGlobal('Intl', {});
  expect(withBars(marked.replaceAll('|', ''))).toBe(marked);
});

test('a dictionary parts a long run, and leaves a short one whole', () => {
  expect(['スペシャルルーレット', '送料無料'].map(withBars)).toEqual([
    'スペシャル|ルーレット',
    '送料無料',
  ]);
});

test('nothing but breaks is added', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'送料無円のでオフー1%a、 $&ก'),
    maxLength: 30,
  });
  fc.assert(fc.property(text, (each) => withBars(each).replaceAll('|', '') === each));
});
