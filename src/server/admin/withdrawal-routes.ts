import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import {
  reinstate,
  withdraw,
  withdrawalReport,
  type WithdrawalReport,
} from '../codes/withdrawal.ts';
import { about, type App } from '../http/about.ts';
import type { ServerParts } from '../parts.ts';
import type { Line } from '../shops/line.ts';
import { dashboardActor, shortText } from './routes.ts';

/** Work in the shop that takes longer goes on after the answer, and the list of batches tells of it. */
const ANSWER_MS = 5000;
const body = z.object({ batch: shortText });
const ROUTES = [
  ['/withdraw', "Withdraw a batch's unissued codes, and delete made ones in the shop", withdraw],
  ['/reinstate', "Put back a batch's withdrawn codes", reinstate],
] as const;

/** A line whose calls and waits fail once `stop` is aborted. */
const lineUntil = (stop: AbortSignal): Line => ({
  fetch: (url, init) =>
    fetch(url, { ...init, signal: AbortSignal.any([stop, init?.signal ?? stop]) }),
  wait: (ms) =>
    sleep(ms, undefined, { signal: stop }).catch(() =>
      Promise.reject(new Error('The server was stopped.')),
    ),
});

/** The routes that withdraw and reinstate a batch, as a Fastify plugin. */
export async function withdrawalRoutes(app: App, parts: ServerParts): Promise<void> {
  const stop = new AbortController();
  const access = { env: parts.shopEnv ?? {}, line: lineUntil(stop.signal) };
  let running: Promise<unknown> | undefined;
  app.addHook('preClose', async () => stop.abort());
  app.addHook('onClose', async () => void (await running));

  for (const [path, summary, change] of ROUTES) {
    const described = about({ summary, token: 'admin', body, answer: withdrawalReport });
    app.post(
      path,
      described,
      (request) =>
        new Promise<WithdrawalReport>((answer, refuse) => {
          const work = change(parts.database, request.body.batch, {
            ...access,
            actor: dashboardActor(parts),
            onShop: (soFar) => setTimeout(answer, ANSWER_MS, soFar).unref(),
          });
          running = Promise.all([running, work.then(answer, refuse)]);
        }),
    );
  }
}
