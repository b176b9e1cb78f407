import { expect, test, vi } from 'vitest';
import { followHost } from '../../src/host/follow-host.ts';
import { createArcadeStore } from '../../src/store/store.ts';
import { pageInApp } from './page.ts';

function gameInApp({ search = '', before = () => {} } = {}) {
  const { host, tell } = pageInApp([]);
  const store = createArcadeStore({ game: 'runner', language: 'de' });
  store.setState({ phase: 'playing' });
  const screen = { setHostInsets: vi.fn() };
  before(tell);
  followHost({ host, store, screen, languages: ['en', 'de', 'zh-CN'], search });
  return { tell, screen, state: store.getState };
}

test.each([
  ['', 'zh_CN', 'zh-CN'],
  ['?lang=en', 'zh-CN', 'en'],
  ['?lang=fr', 'zh-CN', 'zh-CN'],
  ['', 'fr', 'de'],
])("with the query '%s', a host's %s turns a German page to %s", (search, language, chosen) => {
  const { tell, state } = gameInApp({ search });
  tell('language', { language });
  expect(state().language).toBe(chosen);
});

test('what the host said before the game listened still counts', () => {
  const { screen, state } = gameInApp({
    before(tell) {
      tell('mute', { muted: true });
      tell('safeArea', { top: 44 });
    },
  });
  expect(state().muted).toBe(true);
  expect(screen.setHostInsets).toHaveBeenCalledWith({ top: 44, right: 0, bottom: 0, left: 0 });
});

test("the host's pause, even repeated, ends with its resume and a countdown", () => {
  const { tell, state } = gameInApp();
  tell('pause');
  tell('pause');
  expect(state()).toMatchObject({ phase: 'paused', covered: true });
  tell('resume');
  expect(state()).toMatchObject({ phase: 'countdown', covered: false });
});

test.each([[['pause', 'resume']], [['resume']]])("the player's own pause outlasts %j", (types) => {
  const { tell, state } = gameInApp();
  state().pause();
  for (const type of types) tell(type);
  expect(state()).toMatchObject({ phase: 'paused', covered: false });
});
