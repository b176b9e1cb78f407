import { chooseLanguage } from '../campaign/language.ts';
import type { ArcadeStore } from '../store/store.ts';
import type { ScreenObserver } from '../viewport/observe-screen.ts';
import type { Host } from './host.ts';

export interface HostParts {
  host: Host;
  store: ArcadeStore;
  screen: ScreenObserver;
  languages: readonly string[];
  /** The page's query, whose `lang` outranks the host's. */
  search: string;
}

/** Does what the host app asks: language, safe area, mute, pause and resume. */
export function followHost({ host, store, screen, languages, search }: HostParts): void {
  let pausedByHost = false;
  host.on('language', ({ language }) => {
    const wishes = [new URLSearchParams(search).get('lang'), language, store.getState().language];
    store.setState({ language: chooseLanguage(languages, wishes) });
  });
  host.on('safeArea', screen.setHostInsets);
  host.on('mute', ({ muted }) => store.setState({ muted }));
  host.on('pause', () => {
    const { phase, covered, pause } = store.getState();
    // A pause that the player chose is theirs to end.
    if (!covered) pausedByHost = phase !== 'paused';
    store.setState({ covered: true });
    pause();
  });
  host.on('resume', () => {
    const { covered, resume } = store.getState();
    store.setState({ covered: false });
    if (covered && pausedByHost) resume();
  });
}
