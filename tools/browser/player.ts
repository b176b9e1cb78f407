import type { Browser, BrowserContextOptions, Frame, Locator, Page } from 'playwright-core';
import type { InputLog, LogEntry } from '../../src/simulation/run.ts';
import type { Phase } from '../../src/store/state.ts';
import type { Shape } from '../../src/viewport/layout.ts';
import { useSteppedClock } from './stepped-clock.ts';

const PATIENCE_MS = 60_000;
/** More than any run and its ending. */
const MAX_FRAMES = 40_000;

export interface PhoneOptions extends BrowserContextOptions {
  /** Width and height. The default is 844 by 390. */
  size?: readonly [number, number];
  /** A mouse and no touch screen. */
  desktop?: boolean;
  /** Of every local run. The default is 1. */
  seed?: number;
  /** Lets frames run by themselves, and runs have random seeds. */
  realClock?: boolean;
}

/** Plays the game in a page or a frame by real touches, one frame of its clock at a time. */
export interface Player {
  /** The element with a `data-testid`. */
  find(testId: string): Locator;
  /** Touches it, or clicks it on a desktop. */
  tap(testId: string): Promise<void>;
  phase(): Promise<string | null>;
  waitFor(phase: Phase): Promise<void>;
  /** Runs frames of 1/60 s and draws the last. Returns how many the page asked for. */
  frames(count: number, untilPhase?: Phase): Promise<number>;
  /** Presses Play, Play again or Resume, and runs the countdown out. */
  start(button?: 'start' | 'replay' | 'resume'): Promise<void>;
  /** The tick that the next frame of this run will play. */
  tick(): number;
  /** Makes each input at its tick, by default by touching the button named like its action. */
  play(log: InputLog, press?: (entry: LogEntry) => Promise<unknown>): Promise<void>;
  /** Does nothing more until GameOver shows what the run won. Returns the score, or 0 if there is none. */
  finish(): Promise<number>;
  score(): Promise<number>;
}

export interface Phone extends Player {
  page: Page;
  /** Console errors and uncaught exceptions so far. */
  errors: string[];
  /** Goes to the game and waits until it is ready. */
  open(url: string): Promise<void>;
  close(): Promise<void>;
}

export function createPlayer(frame: Frame, desktop = false): Player {
  const centres = new Map<string, [number, number]>();
  let tick = 0;

  // Straight at where the button was, as a thumb goes, with none of a locator's waiting.
  async function pressButton([, action]: LogEntry): Promise<void> {
    if (!centres.has(action)) {
      const box = await player.find(action).boundingBox();
      if (box) centres.set(action, [box.x + box.width / 2, box.y + box.height / 2]);
    }
    const [x, y] = centres.get(action) ?? [NaN, NaN];
    await (desktop ? frame.page().mouse.click(x, y) : frame.page().touchscreen.tap(x, y));
  }

  const player: Player = {
    find: (testId) => frame.getByTestId(testId),
    tap: (testId) => player.find(testId).first()[desktop ? 'click' : 'tap'](),
    phase: () => frame.locator('#app').getAttribute('data-phase'),
    waitFor: (phase) => frame.locator(`#app[data-phase="${phase}"]`).waitFor({ state: 'attached' }),
    async frames(count, untilPhase) {
      const wasPlaying = (await player.phase()) === 'playing';
      const ran = await frame.evaluate(([n, phase]) => window.stepFrames(n, phase), [
        count,
        untilPhase,
      ] as const);
      if (wasPlaying) tick += ran;
      return ran;
    },
    async start(button = 'start') {
      await player.tap(button);
      // A game of chance has no countdown.
      await frame
        .locator('#app[data-phase="countdown"], #app[data-phase="playing"]')
        .waitFor({ state: 'attached' });
      await player.frames(MAX_FRAMES, 'playing');
      if (button !== 'resume') tick = 0;
    },
    tick: () => tick,
    async play(log, press = pressButton) {
      centres.clear();
      for (const entry of log) {
        // Only the last input's frame is drawn, because drawing in software is most of a run's time.
        const step = [entry[0] - tick, undefined, entry === log.at(-1)] as const;
        if (entry[0] > tick)
          tick += await frame.evaluate((each) => window.stepFrames(...each), step);
        await press(entry);
      }
    },
    async finish() {
      // A board plays on until its answer comes, which may take longer than any number of frames.
      const board = frame.locator('#app[data-phase="playing"] .board');
      const lastMs = Date.now() + PATIENCE_MS;
      do await player.frames(MAX_FRAMES, 'over');
      while ((await board.count()) > 0 && Date.now() < lastMs);
      // The last frames of the fade go one by one, so that the very last is drawn.
      let more = await player.frames(28);
      for (let left = 4; more > 0 && left > 0; left--) more = await player.frames(1);
      await frame
        .locator('[data-testid="reward"]:not([data-state="checking"])')
        .waitFor({ state: 'attached' });
      return (await frame.locator('.over.chance').count()) ? 0 : player.score();
    },
    score: async () => Number(await player.find('score').getAttribute('data-value')),
  };
  return player;
}

/** The screen of a phone that is held the way a game's shape asks for. */
export function sizeFor(shape: Shape | undefined): readonly [number, number] {
  return shape === 'portrait' ? [390, 844] : [844, 390];
}

/** A phone with a blank page and storage of its own. */
export async function newPhone(browser: Browser, options: PhoneOptions = {}): Promise<Phone> {
  const { size: [width, height] = [844, 390], desktop, seed = 1, realClock, ...others } = options;
  const touch = { hasTouch: !desktop, isMobile: !desktop };
  const context = await browser.newContext({
    viewport: { width, height },
    locale: 'en-US',
    ...touch,
    ...others,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  if (!realClock) await useSteppedClock(context, seed);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => void (message.type() === 'error' && errors.push(message.text())));
  const player = createPlayer(page.mainFrame(), desktop);
  return {
    ...player,
    page,
    errors,
    async open(url) {
      await page.goto(url);
      await page.locator('#app:not([data-phase="loading"])').waitFor({ state: 'attached' });
      if ((await player.phase()) === 'error')
        throw new Error(`The game did not open:\n${errors.join('\n')}`);
    },
    close: () => context.close(),
  };
}
