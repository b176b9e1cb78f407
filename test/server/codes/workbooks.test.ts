import { expect, test } from 'vitest';
import { findings, read } from './read.ts';
import { number, row, workbook, zip } from './workbook.ts';

test('shared, styled and computed text is read, in its own column and row', async () => {
  const shared =
    '<sst><si><t>コード</t><rPh><t>こーど</t></rPh></si><si><r><t>AB</t></r><r><t>&amp;1</t></r></si></sst>';
  const rows = `<row r="2"><c r="A2" t="str"><v>No</v></c><c r="C2" t="s"><v>0</v></c></row>
    <row r="3"><c r="C3" t="s"><v>1</v></c></row><row r="9"><c r="A9"/><c r="C9" t="str"><f>A1&amp;B1</f><v>AB2</v></c></row>`;
  const found = await findings(workbook({ Codes: rows }, { 'xl/sharedStrings.xml': shared }));
  expect(found).toMatchObject([
    { source: 'column "コード", in sheet "Codes"' },
    { row: 2 },
    { row: 3, code: 'AB&1' },
    { row: 9, code: 'AB2' },
  ]);
});

test('numbers are read as the sheet shows them, and one that has lost digits is refused', async () => {
  const cells = [
    number(42, 1),
    number(1234, 2),
    number('1.23456789012E+11'),
    number('1234567890123450000'),
  ];
  expect(
    await read(workbook({ Codes: row('Code') + cells.map((it) => row(it)).join('') })),
  ).toEqual([
    '000042',
    'GC01-234',
    '123456789012',
    expect.stringContaining('rewritten by a spreadsheet'),
  ]);
});

test('expired, used and hidden rows are left out', async () => {
  const flag = (value) => `<c t="b"><v>${value}</v></c>`;
  const rows = [
    row('Code', 'Expires', 'Used'),
    row('A1', number(46337, 3), flag(0)),
    row('A2', number(46336, 3), flag(0)),
    row('A3', number(46337, 3), flag(1)),
    row('A4').replace('<row', '<row hidden="1"'),
  ];
  expect(await read(workbook({ Codes: rows.join('') }))).toEqual(['A1']);
});

test('the one sheet with codes is found, and of several one must be chosen', async () => {
  const [five, ten] = [row('Code') + row('F5'), row('Code') + row('T10')];
  expect(await read(workbook({ About: row('Hello'), Empty: '', Five: five, Secret: ten }))).toEqual(
    ['F5'],
  );
  const both = workbook({ Five: five, Ten: ten });
  await expect(read(both)).rejects.toMatchObject({
    ask: { option: 'sheet', choices: [{ value: 'Five' }, { value: 'Ten' }] },
  });
  expect(await read(both, { sheet: 'ten' })).toEqual(['T10']);
});

test.each([
  ['is too dense', () => workbook({ A: row('A1').repeat(200_000) }), 'compressed over 100 times'],
  [
    'is too large',
    () => workbook({ A: row('A1') }, {}, { 'xl/0.xml': 2 ** 31 }),
    'unpacks to 2048 MiB',
  ],
  [
    'understates its size',
    () => workbook({ A: row('A1').repeat(200_000) }, {}, { 'xl/0.xml': 999 }),
    'damaged',
  ],
  ['has a huge cell', () => workbook({ A: row('A'.repeat(2_000_000)) }), 'a cell is too long'],
  ['has a far cell', () => workbook({ A: row('<c r="XFD1"><v>1</v></c>') }), 'over 500 columns'],
  ['has entities', () => workbook({ A: row('&big;') }), 'damaged'],
  ['is cut short', () => workbook({ A: row('A1') }).subarray(0, 200), 'damaged'],
  ['is OpenDocument', () => zip({ 'content.xml': '' }), '.ods'],
  ['is an archive', () => zip({ 'codes.csv': 'A1' }), 'Unpack it'],
])('a workbook that %s is refused', async (_, make, cause) => {
  await expect(read(make())).rejects.toThrow(cause);
});
