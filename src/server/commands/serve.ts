import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chooseAdminKey } from '../admin/admin-key.ts';
import { schemaOf } from '../database/open-database.ts';

import { buildSite } from './build-site.ts';
import type { Command, Context, Flags } from './command.ts';
import { lendDatabase } from './shared-database.ts';

/** How long requests in flight get at shutdown. */
const DRAIN_MS = 10_000;

/** Serves until SIGINT or SIGTERM, then lets the requests in flight finish. */
async function serve({ root, campaign, open, path }: Context, flags: Flags): Promise<void> {
  const built = flags.site && path(flags.site);
  if (built && !existsSync(join(built, 'index.html'))) {
    throw new Error(`${built} has no index.html. Give --site the folder of a build.`);
  }
  // Loaded here, so that the other commands start sooner and in less memory.
  const { readEnvironment, warningsFor } = await import('../environment.ts');
  const { createServer } = await import('../server.ts');
  const { host, port, ...options } = await readEnvironment(process.env, campaign);
  const { adminKey, isMadeUp } = chooseAdminKey(process.env.ADMIN_KEY, host, campaign.demo);
  for (const warning of warningsFor(process.env, campaign)) console.error(`Warning: ${warning}`);
  const database = await open();
  const siteFolder = flags['api-only'] ? undefined : built || (await buildSite(root));
  const log = process.stdout;
  const app = await createServer({
    ...options,
    adminKey,
    campaign,
    database,
    siteFolder,
    log,
    shopEnv: process.env,
    now: Date.now,
  });
  // The listeners stay, because Ctrl-C arrives twice: from the terminal, and passed on by npm.
  const stopped = new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  let stopLending: (() => void) | undefined;
  try {
    await app.ready();
    if (!process.env.DATABASE_URL) {
      stopLending = await lendDatabase(database, join(root, '.data'), schemaOf(campaign));
    }
    const url = await app.listen({ host, port }).catch((cause: NodeJS.ErrnoException) => {
      const reason = cause.code === 'EADDRINUSE' ? 'EADDRINUSE: the port is taken' : cause.code;
      throw new Error(`Cannot listen on ${host}:${port} (${reason}). Set another HOST or PORT.`, {
        cause,
      });
    });
    // Not in the log, which holds no secret. A browser sends nobody what follows the #.
    if (adminKey) console.error(`Dashboard: ${url}/admin/${isMadeUp ? `#key=${adminKey}` : ''}`);
    await stopped;
    app.log.info('stopping');
  } finally {
    stopLending?.();
    setTimeout(() => app.server.closeAllConnections(), DRAIN_MS).unref();
    await app.close();
  }
}

export const serveCommand: Command = {
  usage: '',
  summary: 'Serve the game and its API. Builds the game if it has changed.',
  flags: {
    '--api-only': 'Leave out the game, and build nothing.',
    '--site FOLDER': 'Serve this build, made with VITE_API_URL=./',
  },
  run: (context, _, flags) => serve(context, flags),
};
