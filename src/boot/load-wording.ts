import { campaign, wordings } from 'virtual:campaign';
import { watch, type ArcadeStore } from '../store/store.ts';

/** Completes `campaign.messages` for a language. The entry has only the first in full. */
export async function loadWording(store: ArcadeStore, language: string): Promise<void> {
  const { messages, languages } = campaign;
  // The first stands in until then.
  messages[language] = { ...messages[languages[0] as string], ...messages[language] };
  const wording = await wordings[language]?.();
  if (!wording) return;
  messages[language] = wording.default;
  store.setState(({ wordingsLoaded }) => ({ wordingsLoaded: wordingsLoaded + 1 }));
}

/** Loads the wording of each language that the page turns to. */
export function followLanguage(store: ArcadeStore): void {
  watch(
    store,
    (state) => state.language,
    (language) => void loadWording(store, language).catch(console.warn),
  );
}
