import path from 'node:path';
import type { Browser } from 'playwright-core';
import sharp from 'sharp';
import { runByBot } from '../browser/bot-log.ts';
import { newPhone, type Phone } from '../browser/player.ts';
import { signUp } from '../browser/sign-up.ts';
import { addProbes, injectInto } from '../browser/probes.ts';
import { buildAndServe } from '../browser/site.ts';
import { readCampaign } from '../../src/check/read-campaign.ts';
import { HOME, shoot } from './shoot.ts';

const [LANDSCAPE, UPRIGHT] = [[844, 390] as const, [390, 780] as const];

interface Shot {
  game: string;
  size: readonly [number, number];
  /** The run is caught this many frames after this many of the bot's inputs. */
  moment: [inputs: number, frames: number];
  /** The names of the pictures to take. */
  start?: string;
  play?: string;
  result?: string;
  /** The part of the run's picture that the picker shows: left, top and width. */
  picker?: [number, number, number];
}

const CAMPAIGNS: Record<string, Shot[]> = {
  '.': [
    {
      game: 'runner',
      size: LANDSCAPE,
      moment: [12, 10],
      play: 'runner',
      result: 'voucher',
      picker: [120, 130, 330],
    },
    {
      game: 'duck-hunt',
      size: LANDSCAPE,
      moment: [3, 14],
      play: 'duck-hunt',
      picker: [190, 112, 240],
    },
    { game: 'catch', size: UPRIGHT, moment: [36, 4], play: 'catch' },
    { game: 'wheel', size: UPRIGHT, moment: [0, 0], start: 'wheel' },
  ],
  'examples/tea-shop': [
    { game: 'runner', size: UPRIGHT, moment: [24, 16], start: 'tea-shop', result: 'tea-voucher' },
    { game: 'catch', size: UPRIGHT, moment: [36, 4], play: 'tea-catch' },
  ],
};

async function shootForPicker({ page }: Phone, { game, picker }: Shot): Promise<void> {
  if (!picker) return;
  const [x, y, width] = picker;
  const clip = { x, y, width, height: width * 0.625 };
  const picture = await page.screenshot({ clip, style: '.layer { display: none }' });
  await sharp(picture)
    .resize(480, 300)
    .png({ palette: true })
    .toFile(`public/resources/${game}/picture.png`);
}

/** The games in the production build, with a bot at the controls. */
export async function shootGames(browser: Browser): Promise<void> {
  for (const [folder, shots] of Object.entries(CAMPAIGNS)) {
    process.chdir(path.join(HOME, folder));
    const campaign = readCampaign('campaign.json');
    const site = await buildAndServe('site', { configFile: path.join(HOME, 'vite.config.ts') });
    for (const shot of shots.filter(({ game }) => campaign.games[game])) {
      const phone = await newPhone(browser, { size: shot.size, deviceScaleFactor: 2 });
      const [inputs, frames] = shot.moment;
      await addProbes(phone.page);
      await phone.open(`${site.url}?game=${shot.game}`);
      await phone.frames(60);
      await shoot(phone.page, shot.start);
      await phone.start();
      await phone.play(runByBot(campaign, shot.game).log.slice(0, inputs), injectInto(phone.page));
      await phone.frames(frames);
      await shoot(phone.page, shot.play);
      await shootForPicker(phone, shot);
      if (shot.result) {
        const score = await phone.finish();
        if (await phone.find('get-code').count()) {
          // The entry is for nobody.
          await phone.page.route('**', (route) =>
            route.request().method() === 'POST' ? route.fulfill({ status: 204 }) : route.fallback(),
          );
          await signUp(phone);
        }
        await phone.find('score').getByText(score.toLocaleString(campaign.languages[0])).waitFor();
        await shoot(phone.page, shot.result);
      }
      await phone.close();
    }
    site.close();
  }
  process.chdir(HOME);
}
