import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { parse as parseQuery } from 'node:querystring';
import { ImportError } from '../../shop-files/tables/cells.ts';
import { listRows } from '../codes/report.ts';
import { exportOptions } from '../orders/exports/options.ts';
import { importOrders, undoImport, type OrdersReport } from '../orders/import-orders.ts';
import { parse } from '../http/parse-input.ts';
import type { Command, Context, Flags } from './command.ts';
import { byCommand } from './switches.ts';
import { amounts, number } from './table.ts';

const EXAMPLES = 5;
const CHOICES_SHOWN = 12;

function explain(error: Error, given?: string): string {
  if (!(error instanceof ImportError) || !error.ask?.choices.length) return error.message;
  const { option, choices } = error.ask;
  const lines = choices.slice(0, CHOICES_SHOWN).map(({ value, label }) => {
    const answers = new URLSearchParams(given);
    answers[option === 'means' ? 'append' : 'set'](option, value);
    return `  --with "${answers}"    ${label}`;
  });
  return [error.message, ...lines, ...(choices.length > CHOICES_SHOWN ? ['  and so on'] : [])].join(
    '\n',
  );
}

function describe(report: OrdersReport): string {
  const { listed, matched, known, paid, revenue, discount, notCounted, leftOut } = report;
  const columns = Object.entries(report.columns).filter(([, heading]) => heading);
  return [
    `Orders in the file: ${number(listed)}`,
    `With a voucher: ${number(matched)}, of which the server had ${number(known)} already`,
    `Paid: ${number(paid)}, with revenue of ${amounts(revenue)} and discounts of ${amounts(discount)}`,
    ...notCounted.map(
      (it) => `Not counted. ${it.reason}: ${number(it.count)}${listRows(it, EXAMPLES)}`,
    ),
    ...leftOut.map((it) => `Left out. ${it.reason}: ${number(it.count)}${listRows(it, EXAMPLES)}`),
    `Columns: ${columns.map(([role, heading]) => `${role}=${JSON.stringify(heading)}`).join(', ')}`,
    ...report.warnings,
    report.import ? `To take it back: undo-orders ${report.import}` : 'Nothing was changed.',
  ].join('\n');
}

async function runImport(context: Context, [name = '']: string[], flags: Flags): Promise<void> {
  const file = context.path(name);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new Error(`There is no file ${file}.`);
  const answers = parse(exportOptions, { ...parseQuery(flags.with ?? '') }, '--with ');
  const report = await importOrders(await context.open(), context.campaign, file, {
    ...answers,
    name: basename(file),
    actor: byCommand(),
    dryRun: Boolean(flags['dry-run']),
  }).catch((cause: Error) => {
    if (!(cause instanceof ImportError)) throw cause;
    throw new Error(`Nothing was imported from ${file}. ${explain(cause, flags.with)}`, { cause });
  });
  console.log(describe(report));
}

async function runUndo({ campaign, open }: Context, [given = '']: string[]): Promise<void> {
  if (!/^\d{1,9}$/.test(given))
    throw new Error(`NUMBER is "${given}", but must be the number that import-orders printed.`);
  const count = await undoImport(await open(), campaign, byCommand(), Number(given));
  console.log(`Orders taken back: ${number(count)}`);
}

export const orderCommands: Command[] = [
  {
    usage: 'import-orders FILE',
    summary: "Count the orders in a shop's export, from CSV or .xlsx.",
    flags: {
      '--dry-run': 'Show what would be counted, and change nothing.',
      '--with ANSWERS': 'Columns and formats, if it asks: "total=Paid&in=EUR"',
    },
    run: runImport,
  },
  { usage: 'undo-orders NUMBER', summary: 'Take that import back.', run: runUndo },
];
