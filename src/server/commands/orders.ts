import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { parse as parseQuery } from 'node:querystring';
import { ImportError, quote } from '../../shop-files/tables/cells.ts';
import { listRows, type Tally } from '../codes/report.ts';
import { exportOptions } from '../orders/exports/options.ts';
import { NO_DISCOUNTS } from '../orders/exports/read-orders.ts';
import { importOrders } from '../orders/import-orders.ts';
import type { OrdersReport } from '../orders/import-report.ts';
import { undoImport } from '../orders/undo-import.ts';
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
    answers[option === 'means' || option === 'column' ? 'append' : 'set'](option, value);
    return `  --with "${answers}"    ${label}`;
  });
  return [error.message, ...lines, ...(choices.length > CHOICES_SHOWN ? ['  and so on'] : [])].join(
    '\n',
  );
}

function describe(report: OrdersReport): string {
  const { listed, matched, known, paid, sum, revenue, discount, totals, table } = report;
  const columns = table.columns.filter(({ meaning }) => meaning !== 'unused');
  const list = (title: string, tallies: Tally[]): string[] =>
    tallies.map((it) => `${title}. ${it.reason}: ${number(it.count)}${listRows(it, EXAMPLES)}`);
  const less = (['unpaid', 'cancelled', 'refunds'] as const)
    .filter((part) => Object.keys(sum[part]).length > 0)
    .map((part) => `, less ${part} ${amounts(sum[part])}`);
  return [
    `Orders in the file: ${number(listed)}`,
    `With a voucher: ${number(matched)}, of which the server had ${number(known)} already`,
    less.length > 0 && `Their totals: ${amounts(sum.orders)}${less.join('')}`,
    `Paid: ${number(paid)}, with revenue of ${amounts(revenue)}` +
      (report.warnings.includes(NO_DISCOUNTS) ? '' : ` and discounts of ${amounts(discount)}`),
    ...list('Counted, but worth a look', report.noted),
    ...list('Not counted', report.notCounted),
    ...list('Left out', report.leftOut),
    `Columns: ${columns.map(({ meaning, heading }) => `${meaning}=${JSON.stringify(heading)}`).join(', ')}`,
    table.statuses.length > 0 &&
      `Statuses: ${[...new Set(table.statuses.map(({ word, state }) => `${quote(word)}=${state}`))].join(', ')}`,
    report.remembered && `Answers from an earlier import: ${report.remembered}`,
    ...report.warnings,
    totals &&
      `To get ${amounts(totals.otherwise)} instead, add --with "totals=${totals.read === 'once' ? 'added' : 'once'}".`,
    report.import ? `To take it back: undo-orders ${report.import}` : 'Nothing was changed.',
  ]
    .filter(Boolean)
    .join('\n');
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
  const { orders, kept } = await undoImport(await open(), campaign, byCommand(), Number(given));
  console.log(
    orders > 0
      ? `Orders taken back: ${number(orders)}`
      : 'Orders taken back: 0. That import was undone already.',
  );
  if (kept > 0)
    console.log(`Still recorded, from another upload or from the shop: ${number(kept)}`);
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
