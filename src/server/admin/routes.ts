import { z } from 'zod';
import { batch, listBatches } from '../codes/batches.ts';
import { about, type App } from '../http/about.ts';
import { listActions, type Actor } from '../operator/actions.ts';
import { deliveries, readDeliveries, sendAgain } from '../webhooks/deliveries.ts';
import { figures } from '../reports/figures.ts';
import { listLeaders } from '../reports/leaders.ts';
import { found, lookUp } from '../operator/look-up.ts';
import { erasePlayer } from '../operator/player-data.ts';
import { readSignUps, signUpSummary } from '../reports/sign-ups.ts';
import { readFigures } from '../reports/statistics.ts';
import {
  readSwitches,
  setBlocked,
  setHidden,
  setPaused,
  setPrizeOff,
} from '../operator/switches.ts';
import type { ServerParts } from '../parts.ts';

const ACTIONS_SHOWN = 200;
const LEADERS_SHOWN = 20;

/** PostgreSQL cannot store a zero byte. */
export const shortText = z
  .string()
  .min(1)
  .max(300)
  .regex(/^[^\0]*$/);
const names = z.array(z.string());
const changed = z.object({ changed: z.boolean() });
const playerChange = changed.extend({
  players: names.describe('Those that were changed or, if none was, those that were so already'),
  known: z.boolean().describe("False for a customer's id that nothing was stored about"),
});
const erased = z.object({ players: names, rows: z.int() });
const switches = z.object({
  pausedAt: z.int().nullable(),
  off: names,
  blocked: names,
  hidden: names,
});
const leaders = z.record(
  z.string(),
  z.array(z.object({ player: z.string(), name: z.string(), score: z.int(), hidden: z.boolean() })),
);
const action = z.object({
  id: z.int(),
  at: z.int(),
  by: z.string(),
  action: z.string(),
  target: z.string(),
  note: z.string(),
});

export const dashboardActor = ({ now }: ServerParts): Actor => ({ by: 'dashboard', at: now() });

/** The JSON routes under /api/admin/, as a Fastify plugin. Each calls what a command calls. */
export async function adminRoutes(app: App, parts: ServerParts): Promise<void> {
  const { campaign, database, now } = parts;
  const actor = (): Actor => dashboardActor(parts);

  function get<Answer>(
    path: string,
    summary: string,
    answer: z.ZodType<Answer>,
    read: () => Promise<Answer>,
  ): void {
    app.get(path, about({ summary, token: 'admin', answer }), read);
  }
  /** A route whose body has one key. */
  function post<Answer>(
    path: string,
    key: string,
    summary: string,
    answer: z.ZodType<Answer>,
    act: (value: string) => Promise<Answer>,
  ): void {
    const body = z.object({ [key]: shortText });
    app.post(path, about({ summary, token: 'admin', body, answer }), async (request) =>
      act(request.body[key] as string),
    );
  }

  get('/stats', 'Every figure, as stats --json prints them', figures, () =>
    readFigures(database, campaign, now()),
  );
  get('/batches', 'The imports, newest first', z.array(batch), () => listBatches(database));
  get('/switches', 'What is stopped at present', switches, () => readSwitches(database));
  get('/leaders', 'The top of each leaderboard, with ids', leaders, async () => {
    const games = Object.keys(campaign.games).map(async (game) => [
      game,
      await listLeaders(database, game, LEADERS_SHOWN),
    ]);
    return Object.fromEntries(await Promise.all(games));
  });
  get('/actions', `The last ${ACTIONS_SHOWN} actions`, z.array(action), () =>
    listActions(database, ACTIONS_SHOWN),
  );
  get('/sign-ups', 'How many have signed up, and the latest', signUpSummary, async () => ({
    asked: !!campaign.signUp,
    ...(await readSignUps(database)),
  }));
  get('/webhooks', 'The events that are not yet delivered', deliveries, async () => ({
    on: !!parts.webhook,
    ...(await readDeliveries(database)),
  }));
  post(
    '/resend',
    'id',
    'Send a failed event again, or "all" of them',
    z.object({ events: z.int() }),
    async (id) => ({ events: await sendAgain(database, actor(), id) }),
  );
  // A POST, so that no code or id lands in a proxy's log.
  post(
    '/find',
    'text',
    'Look up a code, an order, or a player by id, address, name or phone',
    found,
    (text) => lookUp(database, campaign, text),
  );
  post('/erase', 'player', 'Erase a player, or each with an address, for good', erased, (player) =>
    erasePlayer(database, actor(), player),
  );

  for (const on of [true, false]) {
    post(
      on ? '/prize-off' : '/prize-on',
      'prize',
      `Switch a prize ${on ? 'off' : 'on'}`,
      changed,
      async (prize) => ({
        changed: await setPrizeOff(database, actor(), campaign, prize, on),
      }),
    );
    post(
      on ? '/block' : '/unblock',
      'player',
      `${on ? 'Block' : 'Unblock'} a player, by id or address`,
      playerChange,
      (player) => setBlocked(database, actor(), player, on),
    );
    post(
      on ? '/hide' : '/unhide',
      'player',
      `${on ? 'Hide' : 'Show'} a player on the leaderboards`,
      playerChange,
      (player) => setHidden(database, actor(), player, on),
    );
  }

  await app.register(async (bodiless) => {
    // The stop switch must not fail over the headers that a client sends with no body.
    bodiless.removeAllContentTypeParsers();
    bodiless.addContentTypeParser('*', { parseAs: 'buffer' }, (_, __, done) => done(null));
    for (const paused of [true, false]) {
      const summary = paused ? 'Stop all play and prizes' : 'Go on after a pause';
      const answer = changed.extend({ paused: z.boolean() });
      bodiless.post(
        paused ? '/pause' : '/resume',
        about({ summary, token: 'admin', answer }),
        async () => ({
          paused,
          changed: await setPaused(database, actor(), paused),
        }),
      );
    }
  });
}
