// All of the shell that needs Pixi. It comes with the first game whose kind has a stage.
import type { Application } from 'pixi.js';
import { flushSync } from 'react-dom';
import { withTimeLimit } from '../assets/time-limit.ts';
import { crash } from '../boot/failures.ts';
import { Game } from '../components/Game.tsx';
import {
  APPLICATION_OPTIONS,
  canRender,
  RENDERER_TIMEOUT_MS,
} from '../stage/application-options.ts';
import type { ArcadeStore } from '../store/store.ts';

export { attachStage } from './attach-stage.ts';

let application: Promise<Application> | undefined;

function mount(store: ArcadeStore): Promise<Application> {
  return new Promise((onInit) => {
    if (!canRender())
      return crash(store, new Error('Neither WebGL nor a 2D canvas is available.'), 'unsupported');
    // At once: if the renderer starts before StrictMode's trial unmount, that unmount destroys it.
    flushSync(() =>
      store.setState({ Canvas: () => <Game {...APPLICATION_OPTIONS} onInit={onInit} /> }),
    );
  });
}

/** The page's one application, which starts at the first call. */
export function openApplication(store: ArcadeStore): Promise<Application> {
  return withTimeLimit((application ??= mount(store)), RENDERER_TIMEOUT_MS);
}
