import { expect, test } from 'vitest';
import { openSheets } from '../../src/shop-files/tables/open-sheets.ts';
import { fileOf } from '../server/codes/read.ts';

async function rowsOf(content) {
  const { sheets } = await openSheets(fileOf(content));
  const rows = [];
  for await (const page of sheets[0].pages()) rows.push(...page.map(({ cells }) => cells));
  return rows;
}

test('a code page is found though the first 100 kB are ASCII', async () => {
  const rows = await rowsOf(Buffer.from(`${'1,paid\n'.repeat(15_000)}2,zurückerstattet`, 'latin1'));
  expect(rows.at(-1)).toEqual(['2', 'zurückerstattet']);
});

test("a syllable that only Windows' Korean has is read", async () => {
  const bytes = Buffer.from('babdb8c2c0cc20c7d2c0ce20c0ccbaa5c6ae208c63bee7b2e1', 'hex');
  expect(await rowsOf(bytes)).toEqual([['봄맞이 할인 이벤트 똠양꿍']]);
});

test('a few long rows are no damage', async () => {
  expect(await rowsOf(`1,"${'note\n'.repeat(4000)}"\n`.repeat(5))).toHaveLength(5);
});
