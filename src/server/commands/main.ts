import { join, resolve } from 'node:path';
import { readCampaign } from '../../check/read-campaign.ts';
import type { Database } from '../database/database.ts';
import { openDatabase, schemaOf } from '../database/open-database.ts';
import { chooseCommand, listCommands } from './choose-command.ts';
import { codeCommands } from './codes.ts';
import type { Command } from './command.ts';
import { figureCommands } from './figures.ts';
import { makeCodesCommand } from './make-codes.ts';
import { orderCommands } from './orders.ts';
import { serveCommand } from './serve.ts';
import { borrowDatabase } from './shared-database.ts';
import { switchCommands } from './switches.ts';
import { upkeepCommands } from './upkeep.ts';

const COMMANDS: Command[] = [
  serveCommand,
  makeCodesCommand,
  ...codeCommands,
  ...orderCommands,
  ...figureCommands,
  ...switchCommands,
  ...upkeepCommands,
];

const HELP = `Usage: npm run server -- [command]

${listCommands(COMMANDS)}

Environment:
  ADMIN_KEY           Opens the dashboard at /admin/, and /metrics
  DATABASE_URL        PostgreSQL. Default: an embedded database in .data/
  HOST, PORT          Default: 127.0.0.1 and 3000
  JWT_KEY             The secret or PEM public key that verifies the shop's tokens
  JWKS_URL            The address of the shop's public keys, in its place or beside it
  SHOPIFY_WEBHOOK_SECRET, WOOCOMMERCE_WEBHOOK_SECRET
                      Each lets that shop send its orders
  TRUST_PROXY         The addresses or ranges of your proxies: 127.0.0.1,10.0.0.0/8

See docs/reference/rewards.md, docs/guides/codes.md, docs/guides/orders.md and docs/guides/dashboard.md.`;

/** How long the last output gets. */
const FLUSH_MS = 2000;

let database: Database | undefined;
try {
  const chosen = chooseCommand(COMMANDS, process.argv.slice(2), process.env);
  if (chosen) {
    const { command, args, flags } = chosen;
    const root = process.cwd();
    const campaign = readCampaign(join(root, 'campaign.json'));
    const place = { url: process.env.DATABASE_URL, folder: join(root, '.data') };
    const open = async (): Promise<Database> => {
      if (!place.url && command !== serveCommand) {
        database ??= await borrowDatabase(place.folder, schemaOf(campaign));
      }
      return (database ??= await openDatabase(campaign, place));
    };
    // npm runs scripts in the project's root, wherever the command was typed.
    const path = (file: string): string => resolve(process.env.INIT_CWD ?? '', file);
    await command.run({ root, campaign, open, path }, args, flags);
  } else console.log(HELP);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  await database?.close();
  // What a failed command has left running must not keep the process alive.
  if (process.exitCode) setTimeout(() => process.exit(), FLUSH_MS).unref();
}
