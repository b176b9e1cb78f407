import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { Browser } from 'playwright-core';
import type { Campaign, GameEntry } from '../../src/campaign/campaign.ts';
import { readCampaign } from '../../src/check/read-campaign.ts';
import { fingerprintOf } from '../../src/rewards/fingerprint.ts';
import type { RunResult, Ticket } from '../../src/rewards/rewards.ts';
import { openDatabase } from '../../src/server/database/open-database.ts';
import { createServer } from '../../src/server/server.ts';
import { random, randomIndex } from '../../src/simulation/random.ts';
import { runByBot } from '../browser/bot-log.ts';
import { inScratch } from '../pages/studio/server/scratch.ts';
import { DESKTOP, shoot } from './shoot.ts';

const VISITS = 1200;
const STEP_MS = 5 * 60_000;
const SOURCES = ['newsletter', 'newsletter', 'newsletter', 'instagram', 'instagram', 'tiktok', ''];
const adminKey = randomUUID();

/** Made-up visitors, through the real API. Bots play, and some of the winners order. */
async function sendVisitors(
  app: FastifyInstance,
  campaign: Campaign,
  clock: { now: number },
): Promise<void> {
  const dice = { seed: 1 };
  const games = Object.entries(campaign.games);
  async function post<Answer>(
    route: string,
    payload: object,
    token: string = adminKey,
  ): Promise<Answer> {
    const headers = { authorization: `Bearer ${token}` };
    const answer = await app.inject({ method: 'POST', url: `/api/${route}`, payload, headers });
    if (answer.statusCode >= 300) throw new Error(`${route} answered ${answer.body}`);
    return answer.json();
  }
  for (let visit = 0; visit < VISITS; visit++) {
    const [game, entry] = games[randomIndex(dice, games.length)] as [string, GameEntry];
    const source = SOURCES[randomIndex(dice, SOURCES.length)];
    await post('visits', { game, source });
    if (random(dice) > 0.65) continue;
    const { token } = await post<{ token: string }>('guests', {});
    const start = { game, source, key: 'run', fingerprint: fingerprintOf(entry) };
    const { runId, seed } = await post<Ticket>('runs', start, token);
    clock.now += STEP_MS;
    const { log } = runByBot(campaign, game, seed, random(dice) < 0.6 ? 'weak' : 'average');
    const { voucher } = await post<RunResult>(`runs/${runId}`, { log }, token);
    if (!voucher || random(dice) > 0.2) continue;
    await post('admin/orders', {
      id: String(1000 + visit),
      at: new Date(clock.now).toISOString(),
      currency: campaign.currency,
      total: (30 + random(dice) * 70).toFixed(2),
      discount: '5.00',
      codes: [voucher.code],
    });
  }
}

/** The dashboard's sales, on a database of its own. */
export function shootDashboard(browser: Browser): Promise<void> {
  return inScratch(async (folder) => {
    const campaign = { ...readCampaign('campaign.json'), demo: true };
    const clock = { now: Date.now() - VISITS * STEP_MS };
    const database = await openDatabase(campaign, { folder });
    const app = await createServer({ campaign, database, adminKey, now: () => clock.now });
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    await sendVisitors(app, campaign, clock);
    const page = await browser.newPage(DESKTOP);
    await page.goto(`${url}/admin/#key=${adminKey}`);
    await page.getByRole('link', { name: 'Sales' }).click();
    await page.getByText('newsletter').waitFor();
    await shoot(page, 'dashboard');
    await page.close();
    await app.close();
    await database.close();
  });
}
