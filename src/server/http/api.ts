import cors from '@fastify/cors';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { finishAnswer, leaderboardAnswer, startAnswer, statusAnswer } from './answers.ts';
import { openEditions } from '../play/editions.ts';
import { finishRequest, finishRun } from '../play/finish-run.ts';
import { createVisitCounter, visitRequest } from '../reports/funnel/count-steps.ts';
import { createIdentity, type Player } from '../players/identity.ts';
import { readLeaderboard } from '../play/leaderboard.ts';
import { LIMITS } from '../limits.ts';
import { logIn, logInRequest } from '../players/log-in.ts';
import { watchAvailability } from '../prizes/availability.ts';
import { createAwards } from '../prizes/awards.ts';
import { openOffers } from '../prizes/offers.ts';
import { about, type App } from './about.ts';
import type { ServerParts } from '../parts.ts';
import { claimShareBonus, shareRequest } from '../players/players.ts';
import { createRateLimit, networkOf } from './rate-limit.ts';
import { Refused } from './refusals.ts';
import { createSettle } from '../play/settle.ts';
import { signUp, signUpRequest } from '../players/sign-ups/sign-up.ts';
import { startRequest, startRun } from '../play/start-run.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** Who sent it, on a route whose `token` is `player`. */
    player: Player;
  }
}

const PREFLIGHT_CACHE_SECONDS = 7200;

const HEALTH = about({
  summary: 'Whether the database answers',
  answer: z.object({ ok: z.literal(true) }),
});
const GUESTS = about({
  summary: 'Issue a token to a guest',
  answer: z.object({ token: z.string() }),
  refusals: ['log-in', 'too-many'],
});
const VISITS = about({
  summary: 'Count a visit. Nothing is kept about the visitor',
  body: visitRequest,
  answer: z.object({ ok: z.literal(true) }),
  refusals: ['too-many'],
});
const STATUS = about({
  summary: "The player's plays and wallet",
  token: 'player',
  answer: statusAnswer,
});
const LOGINS = about({
  summary: "Move a guest's vouchers, plays and claims to the customer, once",
  token: 'player',
  body: logInRequest,
  answer: statusAnswer,
});
const SHARES = about({
  summary: 'Earn a play for a share, if the cap allows. The same key counts once',
  token: 'player',
  body: shareRequest,
  answer: statusAnswer,
});
const SIGN_UPS = about({
  summary: "Record the player's sign-up, once",
  token: 'player',
  body: signUpRequest,
  answer: statusAnswer,
  refusals: ['blocked', 'stale'],
});
const START = about({
  summary: 'Start a run, which uses up a play. The same key gives the same run',
  token: 'player',
  body: startRequest,
  answer: startAnswer,
  refusals: [
    'not-started',
    'ended',
    'no-plays',
    'no-prizes',
    'sign-up',
    'blocked',
    'stale',
    'key-used',
    'unknown-run',
    'paused',
  ],
});
const FINISH = about({
  summary: 'Replay a run, or draw for a spin, and pay its prize, once',
  token: 'player',
  body: finishRequest,
  answer: finishAnswer,
  refusals: ['blocked', 'unknown-run', 'expired', 'bad-log', 'too-fast', 'paused'],
});
const LEADERBOARD = about({
  summary: "A game's best 20, and with a token the player's rank",
  token: 'player-or-none',
  answer: leaderboardAnswer,
  refusals: ['bad-request'],
});

/** The routes under /api/, as a Fastify plugin. */
export async function api(app: App, given: ServerParts): Promise<void> {
  const { campaign, database, now } = given;
  const parts = { ...given, availability: watchAvailability(database, campaign) };
  const identity = await createIdentity(parts);
  const editions = await openEditions(parts);
  const offersFor = await openOffers(parts);
  const awards = createAwards(parts, editions, offersFor);
  const settle = createSettle(database, !!campaign.signUp);
  const countPlayer = createRateLimit(LIMITS.playerRequestsPerMinute, now);
  const countAddress = createRateLimit(LIMITS.addressRequestsPerMinute, now);
  const countVisit = createVisitCounter(parts);

  async function playerOf(request: FastifyRequest): Promise<Player> {
    const player = await identity.identify(request.headers.authorization);
    countPlayer(player.id);
    return player;
  }

  await app.register(cors, {
    origin: campaign.server.origins.map((origin) => origin.replace(/\/$/, '')),
    allowedHeaders: ['authorization', 'content-type'],
    maxAge: PREFLIGHT_CACHE_SECONDS,
  });
  app.addHook('onRequest', (_, reply, done) => {
    reply.header('cache-control', 'no-store');
    done();
  });

  app.decorateRequest('player');
  // Before the body is checked, so that a missing token is the first refusal.
  app.addHook('onRoute', (route) => {
    if (route.config?.about?.token !== 'player') return;
    const identify = async (request: FastifyRequest): Promise<void> =>
      void (request.player = await playerOf(request));
    route.preValidation = [identify, route.preValidation ?? []].flat();
  });

  app.get('/health', HEALTH, async () => {
    await database.query('SELECT 1');
    return { ok: true };
  });
  app.post('/guests', GUESTS, async (request) => {
    countAddress(networkOf(request.ip));
    return { token: identity.issueGuestToken() };
  });
  // Apart from the address's other requests, so that visits never keep a guest from playing.
  const limitVisits = async ({ ip }: FastifyRequest): Promise<void> =>
    countAddress(`visit ${networkOf(ip)}`);
  app.post('/visits', { ...VISITS, preValidation: limitVisits }, async ({ body }) => {
    await countVisit(body);
    return { ok: true };
  });
  app.get('/status', STATUS, ({ player }) => awards.collectClaims(player));
  app.post('/logins', LOGINS, async ({ player, body }) => {
    // A token from a database that is gone has nothing to move.
    const guest = identity.findGuest(body.guest);
    if (guest) await logIn(parts, player, guest);
    return awards.collectClaims(player);
  });
  app.post('/shares', SHARES, ({ player, body }) => claimShareBonus(parts, player, body?.key));
  app.post('/sign-ups', SIGN_UPS, async ({ player, body }) => {
    await signUp(parts, player, body);
    return awards.collectClaims(player);
  });
  app.post('/runs', START, ({ player, body }) => startRun(parts, editions, player, body));
  app.post('/runs/:runId', FINISH, ({ player, body, params }) => {
    const { runId } = params as { runId: string };
    return finishRun(parts, editions, offersFor, settle, player, runId, body.log);
  });
  app.get<{ Params: { game: string } }>('/leaderboards/:game', LEADERBOARD, async (request) => {
    const { game } = request.params;
    const player = request.headers.authorization ? await playerOf(request) : undefined;
    if (!player) countAddress(networkOf(request.ip));
    if (!editions.current.has(game))
      throw new Refused('bad-request', 'The campaign has no such game.');
    return readLeaderboard(database, game, player?.id);
  });
}
