// The entry of embed.js, which runs in a shop's page. It has 3 kB: see docs/guides/one-tag.md.

import { openByItself } from './auto-open.ts';
import { addStyle, createBox, create, ELEMENT, type Box } from './box.ts';
import { loadHost } from './load-host.ts';
import { keepEvents } from './keep-events.ts';
import { openOverlay } from './overlay/open.ts';
import { read } from './page-storage.ts';
import { createPlace } from './place.ts';
import css from './style.css?inline';
import type { Tag, TagSettings } from './tag.ts';
import { wordsFor } from './words.ts';

/** Written in by tools/vite/embed.ts. */
declare const SETTINGS: TagSettings;

const script = document.currentScript as HTMLScriptElement;

function start(settings: TagSettings): void {
  const options = script.dataset;
  const { game = settings.game, inline, launcher, corner = '' } = options;
  const page = document.documentElement;
  // A theme and a tag manager may both have added the same tag, and a router runs it on each page.
  const key = [settings.id, game, inline, launcher, corner].join();
  if ([...document.querySelectorAll<Box>(ELEMENT)].some((box) => box.key === key)) return;

  const words = wordsFor(settings.words, [page.lang, ...navigator.languages]);
  const root = createBox(key);
  addStyle(root, css, script.nonce);
  const shape = settings.portrait.includes(game) ? 'tall' : 'wide';
  const tag: Tag = { settings, script, root, game, shape, words, label: options.label || words[1] };

  // See cart/waiting-code.ts and overlay/history-entry.ts.
  if (read(tag, 'code') || read(tag, 'entry', 'sessionStorage')) loadHost({ tag });
  keepEvents(root, ['click', 'touchstart']);

  if (inline !== undefined) {
    const place = inline ? document.querySelector(inline) : script;
    if (!place) return console.error(`data-inline: no element is ${inline}`);
    place[inline ? 'append' : 'after'](root.host);
    return root.append(createPlace(tag));
  }

  // Outside the body, which a router may replace, and whose transform would carry the launcher along.
  page.append(root.host);
  openByItself(tag);
  if (launcher) {
    // On the way down, for elements that come later and for themes that stop their clicks.
    const onClick = (event: Event): void => {
      const opener = (event.target as Element).closest<HTMLElement>(launcher);
      if (!opener) return;
      event.preventDefault();
      openOverlay(tag, opener);
    };
    return addEventListener('click', onClick, true);
  }
  const button = create(
    'button',
    { class: `launcher ${corner}`, 'data-testid': 'launcher', dir: 'auto' },
    tag.label,
  );
  button.onclick = () => openOverlay(tag, button);
  root.append(button);
}

const run = (): void => start(SETTINGS);
if (document.readyState === 'loading') addEventListener('DOMContentLoaded', run);
else run();
