import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import type { Manifest } from '../../src/assets/assets.ts';
import type { Phone } from '../../tools/browser/player.ts';
import { ROOT } from './site.ts';
import type { StaticServer } from './static-server.ts';

/** Few pixels, because they are drawn in software. */
export const SMALL = [400, 225] as const;

/** The nginx example in docs/guides/deploying.md, and its Content Security Policy. */
export function documentedServer() {
  const doc = readFileSync(path.join(ROOT, 'docs/guides/deploying.md'), 'utf8');
  const nginx = /```nginx\r?\n([^`]+)```/.exec(doc)[1];
  return { nginx, policy: /Content-Security-Policy "(.+)"/.exec(nginx)[1] };
}

export function manifestOf(dist: string): Manifest {
  return JSON.parse(readFileSync(path.join(dist, 'version.json'), 'utf8'));
}

/** The published names that a server has been asked for, in order. */
export function resourcesAsked({ requests }: StaticServer) {
  return requests.flatMap((request) => /resources\/.*/.exec(request.path)?.[0] ?? []);
}

/** The same, sorted, with each pack replaced by the files in it. */
export function resourcesReceived(site: StaticServer, { files }) {
  const partsOf = (url) =>
    Object.values(files)
      .find((file) => file.url === url)
      ?.parts?.map((name) => files[name].url);
  return resourcesAsked(site)
    .flatMap((url) => partsOf(url) ?? url)
    .sort();
}

/** The published names in Cache Storage, sorted. */
export function storedFiles({ page }: Phone): Promise<string[]> {
  return page.evaluate(async () => {
    const urls = [];
    for (const name of await caches.keys())
      for (const { url } of await (await caches.open(name)).keys()) urls.push(url);
    const here = new URL('.', location.href).href;
    return urls.flatMap((url) => (url.startsWith(here) ? url.slice(here.length) : [])).sort();
  });
}

/** The runner's and the shell's sounds, which arrive after the game is ready. */
export function runnerSounds({ files }: Manifest) {
  return Object.values(files)
    .map(({ url }) => url)
    .filter((url) => /^resources\/(runner|shell)\/.*\.mp3$/.test(url));
}

/** Holds the page's time-outs of 3 s and more, so that only the returned function makes them fire. */
export async function holdTimeouts({ page }: Phone) {
  await page.addInitScript(() => {
    const { setTimeout: set, clearTimeout: clear } = window;
    const held = new Map();
    window.setTimeout = (act, delayMs, ...values) => {
      if (!(delayMs >= 3000)) return set(act, delayMs, ...values);
      const id = set(() => {});
      held.set(id, { act, delayMs });
      return id;
    };
    window.clearTimeout = (id) => void (held.delete(id), clear(id));
    window.fireTimeouts = (ms) =>
      [...held].filter(([id, { act, delayMs }]) => delayMs === ms && (held.delete(id), act(), true))
        .length;
  });
  /** Waits until a time-out of this length is set, and fires it. */
  return (delayMs: number) =>
    expect.poll(() => page.evaluate((ms) => window.fireTimeouts(ms), delayMs)).toBeGreaterThan(0);
}

/** As when the player switches to another app, or comes back. */
export function setHidden({ page }: Phone, hidden: boolean) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);
}

/** Waits for a message that has Retry under it, and returns the message. */
export async function failureShown(phone: Phone) {
  await phone.find('retry').waitFor();
  return phone.page.locator('.loading-message').innerText();
}

/** Does something that must load the page anew, and waits until the game is ready. */
export async function expectNewPage(phone: Phone, act: () => Promise<unknown>) {
  await Promise.all([phone.page.waitForEvent('domcontentloaded'), act()]);
  await phone.waitFor('ready');
}
