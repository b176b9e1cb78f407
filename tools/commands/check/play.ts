import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Browser } from 'playwright-core';

import type { Campaign } from '../../../src/campaign/campaign.ts';
import { kindOf } from '../../../src/campaign/kinds.ts';
import { error, warning, type Problem } from '../../../src/check/problem.ts';
import type { InputLog } from '../../../src/simulation/run.ts';
import { runByBot } from '../../browser/bot-log.ts';
import { launchChrome } from '../../browser/launch.ts';
import { newPhone, sizeFor, type Phone } from '../../browser/player.ts';
import { addProbes, injectInto } from '../../browser/probes.ts';
import { signUp } from '../../browser/sign-up.ts';
import { mediaType, type Outputs } from '../../vite/outputs.ts';

/** The browser never connects to it: every request is answered from the build in memory. */
const SITE = 'http://localhost/';

/** The picture of the run is taken this long after one of the bot's first inputs. */
const MOMENT = { inputs: 3, frames: 10 };
const ALL_FRAMES = 1000;

interface Ending {
  score: number;
  /** The voucher that it won, if any. */
  code: string | undefined;
}

type Shoot = (screen: string) => Promise<unknown>;

/** Serves the build and nothing else, so that no run reaches a shop's analytics. A game waits for `held`. */
async function serve({ page }: Phone, outputs: Outputs, held: Promise<void>): Promise<void> {
  await page.context().route('**', async (route) => {
    const url = route.request().url();
    const name = decodeURIComponent(new URL(url).pathname.slice(1)) || 'index.html';
    const body = url.startsWith(SITE) ? outputs.get(name) : undefined;
    if (body === undefined) return route.fulfill({ status: 204 });
    const isArt = name.startsWith('resources/') && route.request().resourceType() === 'fetch';
    if (isArt || /^assets\/view-.*\.js$/.test(name)) await held;
    return route.fulfill({ body: Buffer.from(body), contentType: mediaType(name) });
  });
}

async function visit(phone: Phone, panel: string, shoot: Shoot): Promise<void> {
  await phone.tap(panel);
  await phone.find(panel === 'poster' ? 'poster-image' : 'close').waitFor();
  await shoot(panel);
  await phone.tap('close');
}

async function fillInForm(phone: Phone, shoot: Shoot): Promise<void> {
  await phone.find('sign-up').waitFor();
  await shoot('form');
  await signUp(phone);
}

async function playByBot(phone: Phone, log: InputLog, shoot: Shoot): Promise<void> {
  await phone.waitFor('countdown');
  await phone.frames(10);
  await shoot('countdown');
  await phone.frames(ALL_FRAMES, 'playing');
  await phone.play(log.slice(0, MOMENT.inputs), injectInto(phone.page));
  const gap = (log[MOMENT.inputs]?.[0] ?? Infinity) - phone.tick();
  await phone.frames(Math.min(MOMENT.frames, gap));
  await shoot('playing');
  await phone.play(log.slice(MOMENT.inputs), injectInto(phone.page));
}

async function playRun(
  phone: Phone,
  campaign: Campaign,
  game: string,
  shoot: Shoot,
): Promise<Ending> {
  const { hasCountdown, drawsPrize } = kindOf(campaign, game);
  if (!hasCountdown || !campaign.autoStart) {
    await phone.frames(30);
    await shoot('start');
    await visit(phone, 'rules', shoot);
    // This page draws the first prize, so that the pictures show a win.
    if (drawsPrize)
      await phone.page.evaluate(
        `arcadeServices.campaign.games[${JSON.stringify(game)}].draw.chances[0].percent = 100`,
      );
    await phone.tap('start');
  }
  if (campaign.signUp?.before === 'play') await fillInForm(phone, shoot);
  if (drawsPrize) {
    await phone.waitFor('playing');
    await phone.frames(MOMENT.frames);
    await shoot('playing');
  } else await playByBot(phone, runByBot(campaign, game).log, shoot);
  const score = await phone.finish();
  if (await phone.find('get-code').count()) await fillInForm(phone, shoot);
  const [code] = await phone.find('code').allInnerTexts();
  await shoot('over');
  await visit(phone, 'wallet', shoot);
  await visit(phone, 'poster', shoot);
  return { score, code };
}

async function playGame(
  browser: Browser,
  campaign: Campaign,
  game: string,
  outputs: Outputs,
  folder: string,
): Promise<Ending> {
  const phone = await newPhone(browser, {
    size: sizeFor(campaign.games[game]?.shape),
    deviceScaleFactor: 1.5,
    locale: campaign.languages[0],
  });
  const { page } = phone;
  let taken = 0;
  const shoot: Shoot = (screen) =>
    page.screenshot({
      path: path.join(folder, `${game}-${++taken}-${screen}.png`),
      animations: 'disabled',
    });
  let release!: () => void;
  await serve(phone, outputs, new Promise((resolve) => (release = resolve)));
  await addProbes(page);
  // A day on which the campaign is open.
  const { start = -Infinity, end = Infinity } = campaign.schedule;
  await page.addInitScript(`Date.now = () => ${Math.max(start, Math.min(Date.now(), end - 1))}`);
  const broken = page
    .locator('#app[data-phase="error"]')
    .waitFor({ state: 'attached', timeout: 0 });

  async function play(): Promise<Ending> {
    await page.goto(`${SITE}?game=${game}`, { waitUntil: 'domcontentloaded' });
    await shoot('loading');
    release();
    await page.locator('#app:not([data-phase="loading"])').waitFor({ state: 'attached' });
    return playRun(phone, campaign, game, shoot);
  }
  try {
    const ending = await Promise.race([
      play(),
      broken.then(() => Promise.reject(new Error('It showed its error screen.'))),
    ]);
    if (phone.errors.length > 0) throw new Error('It logged an error.');
    return ending;
  } catch (cause) {
    await shoot('failure').catch(() => undefined);
    throw new Error(
      [(cause as Error).message, ...phone.errors].map((each) => each.split('\n')[0]).join(' '),
      { cause },
    );
  } finally {
    await phone.close();
  }
}

/** Opens each game of a build in a headless browser, lets a bot play a run, and saves every screen. */
export async function playGames(
  campaign: Campaign,
  outputs: Outputs,
  folder: string,
): Promise<{ problems: Problem[]; notes: string[] }> {
  const problems: Problem[] = [];
  const notes: string[] = [];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const browser = await launchChrome();
  for (const game of Object.keys(campaign.games)) {
    try {
      const { score, code } = await playGame(browser, campaign, game, outputs, folder);
      const replayed = runByBot(campaign, game).state.score;
      const how = kindOf(campaign, game).drawsPrize
        ? 'with its first prize drawn'
        : `with a score of ${score}`;
      notes.push(`${game} played to the end, ${how}${code ? `, and won ${code}` : ''}.`);
      if (score === replayed) continue;
      const cause = `The same inputs scored ${score} in the browser and ${replayed} in Node`;
      problems.push(
        warning(['games', game], `${cause}, so the server would disagree. Keep the rules pure.`),
      );
    } catch (cause) {
      problems.push(
        error(['games', game], `It did not play to the end. ${(cause as Error).message}`),
      );
    }
  }
  await browser.close();
  return { problems, notes };
}
