// The entry of embed.js, which runs in a shop's page. It has 3 kB: see docs/guides/one-tag.md.

import { openByItself } from './auto-open.ts';
import { createBox, create, ELEMENT } from './box.ts';
import { createFrame } from './frame.ts';
import { skipLeftoverEntry } from './history-entry.ts';
import { loadHost } from './load-host.ts';
import { createOverlay } from './overlay.ts';
import { read } from './page-storage.ts';
import type { Tag, TagSettings } from './tag.ts';
import { wordsFor } from './words.ts';

/** Written in by tools/vite/embed.ts. */
declare const SETTINGS: TagSettings;

const script = document.currentScript as HTMLScriptElement;

function start(settings: TagSettings): void {
  const options = script.dataset;
  const { game = settings.game, inline, launcher, corner = '' } = options;
  const page = document.documentElement;
  const boxes = [...document.querySelectorAll<HTMLElement>(ELEMENT)];
  // A theme and a tag manager may both have added the same tag.
  const key = [settings.id, game, inline, launcher, corner].join();
  if (boxes.some((box) => box.dataset.key === key)) return;
  if (!boxes.length) skipLeftoverEntry();

  const [, play, close] = wordsFor(settings.words, [page.lang, ...navigator.languages]);
  const root = createBox(key, script.nonce);
  const shape = settings.portrait.includes(game) ? 'tall' : 'wide';
  const tag: Tag = { settings, script, root, game, shape, label: options.label || play };

  // A code that waits for the cart: see cart/waiting-code.ts.
  if (read(tag, 'code')) loadHost({ tag });

  if (inline !== undefined) {
    const place = inline ? document.querySelector(inline) : script;
    if (!place) return console.error(`data-inline: no element is ${inline}`);
    place[inline ? 'append' : 'after'](root.host);
    return root.append(createFrame(tag, 'inline', (next) => next?.()));
  }

  // Outside the body, whose transform would carry a fixed launcher along.
  page.append(root.host);
  const open = openByItself(tag, createOverlay(tag, close));
  if (launcher) {
    // On the way down, for elements that come later and for themes that stop their clicks.
    const onClick = (event: Event): void => {
      const opener = (event.target as Element).closest<HTMLElement>(launcher);
      if (!opener) return;
      event.preventDefault();
      open(opener);
    };
    return addEventListener('click', onClick, true);
  }
  const button = create(
    'button',
    { class: `launcher ${corner}`, 'data-testid': 'launcher', dir: 'auto' },
    tag.label,
  );
  button.onclick = () => open(button);
  root.append(button);
}

const run = (): void => start(SETTINGS);
if (document.readyState === 'loading') addEventListener('DOMContentLoaded', run);
else run();
