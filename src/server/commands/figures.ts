import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { exportWinners } from '../reports/export-winners.ts';
import { lookUp } from '../operator/look-up.ts';
import { exportSignUps } from '../reports/sign-ups.ts';
import { readFigures } from '../reports/statistics.ts';
import type { Command, Context, Flags } from './command.ts';
import { byCommand } from './switches.ts';
import { amounts, number, table } from './table.ts';

async function runExport(context: Context, file: string, flags: Flags): Promise<void> {
  const [what, write] = flags['sign-ups']
    ? ['Sign-ups', exportSignUps]
    : ['Winners', exportWinners];
  if (existsSync(file)) throw new Error(`${file} exists already. Choose another name.`);
  // An export that stops halfway must not look like the whole list.
  const draft = `${file}.partial`;
  const output = await open(draft, 'w', 0o600);
  try {
    const count = await write(await context.open(), byCommand(), (text) => output.appendFile(text));
    await output.close();
    await rename(draft, file);
    console.log(`${what} written to ${file}: ${number(count)}`);
  } finally {
    await output.close();
    await rm(draft, { force: true });
  }
}

async function runStats({ campaign, open }: Context, _: string[], flags: Flags): Promise<void> {
  const figures = await readFigures(await open(), campaign, Date.now());
  if (flags.json) return console.log(JSON.stringify(figures, null, 2));
  const { days, paused } = figures;
  const prizes = [...new Set(days.flatMap(({ paid }) => Object.keys(paid)))].sort();
  const stockTable = table([
    ['Prize', 'Issued', 'Left', 'Issued today', 'Left today', 'Redeemed'],
    ...Object.entries(figures.prizes).map(
      ([prize, { off, paid, left, paidToday, leftToday, redeemed }]) => [
        off ? `${prize} (off)` : prize,
        paid,
        left ?? Infinity,
        paidToday,
        leftToday ?? Infinity,
        redeemed,
      ],
    ),
  ]);
  const dayTable = table([
    [`Day (${campaign.schedule.timeZone})`, 'Players', 'Plays', 'Wins', ...prizes],
    ...days.map(({ day, players, plays, wins, paid }) => [
      day,
      players,
      plays,
      wins,
      ...prizes.map((prize) => paid[prize] ?? 0),
    ]),
  ]);
  if (paused) console.log('The campaign is paused.\n');
  console.log(`${stockTable}\n\n${days.length > 0 ? dayTable : 'Nobody has played yet.'}`);
  const { orders, revenue, discount } = figures.funnel.total;
  if (orders === 0) return;
  console.log(`\nPaid orders that used a voucher: ${number(orders)}`);
  console.log(`Their revenue: ${amounts(revenue)}\nDiscount given: ${amounts(discount)}`);
}

async function runFind({ campaign, open }: Context, [text = '']: string[]): Promise<void> {
  const found = await lookUp(await open(), campaign, text);
  if (found.codes.length + found.players.length === 0 && !found.orders)
    throw new Error('No code, order or player matches.');
  console.log(JSON.stringify(found, null, 2));
}

export const figureCommands: Command[] = [
  {
    usage: 'export FILE',
    summary: 'Write the winners to a new CSV file.',
    flags: { '--sign-ups': 'Write the sign-ups instead.' },
    run: (context, [file = ''], flags) => runExport(context, context.path(file), flags),
  },
  {
    usage: 'stats',
    summary: 'Print the stock, players, plays and wins by day, and revenue.',
    flags: { '--json': 'Print every figure of the dashboard, as JSON.' },
    run: runStats,
  },
  {
    usage: 'find TEXT',
    summary: 'Look up a code, an order, or a player by id, address, name or phone.',
    run: runFind,
  },
];
