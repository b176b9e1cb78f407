import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { listBatches, listWithdrawn } from '../codes/batches.ts';
import { ImportError } from '../../shop-files/tables/cells.ts';
import { importFile, requireCodePrize } from '../codes/import-file.ts';
import { DUPLICATES, listRows, type ImportReport } from '../codes/report.ts';
import { listUnfinished } from '../codes/making/ledger.ts';
import { writeCodeFile } from '../codes/making/code-file.ts';
import { reinstate, withdraw, type WithdrawalOptions } from '../codes/withdrawal.ts';
import { realLine } from '../shops/line.ts';
import type { Command, Context, Flags } from './command.ts';
import { byCommand, tell } from './switches.ts';
import { number, table } from './table.ts';

const PROGRESS_EVERY = 50_000;
const EXAMPLES = 5;
const LEADS: Record<string, string> = {
  column: 'If the codes are in one of these, choose it with --column:',
  sheet: 'Choose with --sheet:',
  from: 'If it is the discount of this prize, say so with --from:',
  ignore: 'If the column does not matter, leave it out with --ignore:',
};

function explain(error: Error): string {
  if (!(error instanceof ImportError) || !error.ask?.choices.length) return error.message;
  const { option, choices } = error.ask;
  const lines = choices.map(
    ({ value, label }) => `  --${option} ${JSON.stringify(value)}    ${label}`,
  );
  return [error.message, LEADS[option], ...lines].join('\n');
}

function describe(prize: string, report: ImportReport): string {
  const { dryRun, source, batch, added, samples, leftOut, noted, warnings } = report;
  const isDuplicates = (reason: string): number => Number(reason === DUPLICATES);
  return [
    `Codes ${dryRun ? 'that would be added' : 'added'} to ${prize}: ${number(added)}`,
    ...leftOut
      .toSorted((a, b) => isDuplicates(b.reason) - isDuplicates(a.reason))
      .map(
        (it) =>
          `${it.reason}: ${number(it.count)}${listRows(it, isDuplicates(it.reason) ? undefined : EXAMPLES)}`,
      ),
    `Read from ${source}.`,
    ...(batch ? [`The first: ${samples.join(', ')}`, `Batch: ${batch}`] : []),
    ...noted.map((it) => `Check these. ${it.reason}: ${number(it.count)}${listRows(it, EXAMPLES)}`),
    ...warnings,
    ...(dryRun ? ['This was a dry run. Nothing was changed.'] : []),
  ].join('\n');
}

async function runImport(
  context: Context,
  [prize = '', name = '']: string[],
  flags: Flags,
): Promise<void> {
  const { campaign } = context;
  const file = context.path(name);
  requireCodePrize(campaign, prize);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Error(`There is no file ${file}.`);
  const report = await importFile(await context.open(), campaign, file, {
    prize,
    actor: byCommand(),
    batch: flags.batch ?? basename(file),
    dryRun: Boolean(flags['dry-run']),
    column: flags.column,
    sheet: flags.sheet,
    from: flags.from,
    ignore: flags.ignore?.split(','),
    onProgress: (codes) =>
      codes % PROGRESS_EVERY === 0 && console.error(`${number(codes)} codes read`),
  }).catch((cause: Error) => {
    throw new Error(`Nothing was imported from ${file}. ${explain(cause)}`, { cause });
  });
  console.log(describe(prize, report));
  if (campaign.demo)
    console.log('This is a demo, whose data is kept apart. Import again once "demo" is false.');
}

async function runBatches({ open }: Context): Promise<void> {
  const batches = await listBatches(await open());
  const rows = batches.map((it) => [it.name, it.prize, it.left, it.paid, it.withdrawn]);
  console.log(
    rows.length > 0
      ? table([['Batch', 'Prize', 'Left', 'Issued', 'Withdrawn'], ...rows])
      : 'No codes have been imported.',
  );
  for (const { name, note } of batches) if (note) console.log(`${name}: ${note}`);
  for (const { name, made, wanted } of await listUnfinished(await open())) {
    console.log(
      `${name} is unfinished, at ${number(made)} of ${number(wanted)}. Run its make-codes again.`,
    );
  }
}

const inShop = (): WithdrawalOptions => ({
  actor: byCommand(),
  env: process.env,
  line: realLine,
  onProgress: (done, all) => console.error(`${number(done)} of ${number(all)} done in the shop`),
});

async function runWithdraw(
  { open, path }: Context,
  [name = '']: string[],
  flags: Flags,
): Promise<void> {
  const { codes, note } = await withdraw(await open(), name, inShop());
  tell(codes > 0 || !!note, `Codes withdrawn: ${number(codes)}`);
  console.log(
    note ?? 'They still work in the shop. To delete them there, list them with --file codes.csv.',
  );
  if (!flags.file) return;
  const all = await listWithdrawn(await open(), name);
  await writeCodeFile(path(flags.file), all);
  console.log(`Withdrawn codes written to ${path(flags.file)}: ${number(all.length)}`);
}

async function runReinstate({ open }: Context, [name = '']: string[]): Promise<void> {
  const { codes } = await reinstate(await open(), name, inShop());
  tell(codes > 0, `Codes put back: ${number(codes)}`);
}

export const codeCommands: Command[] = [
  {
    usage: 'import PRIZE FILE',
    summary: 'Add unique codes to a prize, from CSV, plain text or .xlsx.',
    flags: {
      '--dry-run': 'Show what would be added and left out, and change nothing.',
      '--batch NAME': "The batch's name. Default: the file's.",
      '--column COLUMN': "The heading of the codes' column, its number from 1, or all.",
      '--sheet SHEET': "The name of a workbook's sheet.",
      '--from PRIZE': 'Move codes that were imported for this prize by mistake, and withdrawn.',
      '--ignore COLUMNS': 'Columns not to read as a status, date or PIN: a,b',
    },
    run: runImport,
  },
  { usage: 'batches', summary: 'List the batches of codes.', run: runBatches },
  {
    usage: 'withdraw BATCH',
    summary: "Take a batch's unissued codes out of the pool, and made ones out of the shop.",
    flags: { '--file FILE': 'Also write them to a new CSV.' },
    run: runWithdraw,
  },
  { usage: 'reinstate BATCH', summary: 'Put them back.', run: runReinstate },
];
