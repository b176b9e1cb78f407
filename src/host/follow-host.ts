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
  loadWording(language: string): Promise<void>;
}

/** Does what the host app asks: language, safe area, mute, pause and resume. */
export function followHost(parts: HostParts): void {
  const { host, store, screen, languages, search, loadWording } = parts;
  let pausedByHost = false;
  let wanted = store.getState().language;
  host.on('language', ({ language }) => {
    const wishes = [new URLSearchParams(search).get('lang'), language, wanted];
    const chosen = (wanted = chooseLanguage(languages, wishes));
    loadWording(chosen).then(
      () => chosen === wanted && store.setState({ language: chosen }),
      console.warn,
    );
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
