import { createContext, useContext, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { isRecord, valueAt } from '../../../../src/check/json/values.ts';
import type { KeyPath } from '../../../../src/check/problem.ts';
import type { GameCard } from '../protocol.ts';
import { askOnce } from './client.ts';
import type { Editing, EditingState } from './editing.ts';
import { nodeAt } from './form-paths.ts';
import type { View, ViewState } from './view.ts';

interface Stores {
  editing: Editing;
  view: View;
}

export const StoresContext = createContext<Stores | null>(null);

export const useStores = (): Stores => useContext(StoresContext) as Stores;

export function useEditing<Value>(select: (state: EditingState) => Value): Value {
  return useStore(useStores().editing, select);
}

export function useView<Value>(select: (state: ViewState) => Value): Value {
  return useStore(useStores().view, select);
}

/** What a key holds. An item of a list that is left out is that of the list's default. */
export function useValue(path: KeyPath): unknown {
  return useEditing(({ form, shown }) =>
    path.reduce<unknown>((parent, key, at) => {
      const usual = typeof key === 'number' ? nodeAt(form, path.slice(0, at))?.usual : undefined;
      return valueAt(parent ?? usual, [key]);
    }, shown),
  );
}

/** The keys of an object in the campaign. */
export function useKeys(path: KeyPath): string[] {
  const value = useValue(path);
  return isRecord(value) ? Object.keys(value) : [];
}

export function useLanguages(): [string, ...string[]] {
  const written = useValue(['languages']);
  const [first = 'en', ...others] = Array.isArray(written) ? written.map(String) : [];
  return [first, ...others];
}

/** The language of the preview. */
export function useLanguage(): string {
  const [languages, chosen] = [useLanguages(), useView(({ language }) => language)];
  return languages.find((tag) => tag === chosen) ?? languages[0];
}

/** The campaign's games, in its order, and the one that is in the preview. */
export function useGames(): { listed: GameCard[]; game?: GameCard } {
  const cards = useEditing(({ project }) => project.games);
  const listed = useKeys(['games']).flatMap((id) => cards.filter((card) => card.id === id));
  const wishes = [useView(({ game }) => game), useValue(['defaultGame'])];
  const [game = listed[0]] = wishes.flatMap((wish) => listed.filter(({ id }) => id === wish));
  return { listed, game };
}

/** The server's answer to a route, asked again when `version` changes. The old one shows meanwhile. */
export function useAnswer<Answer>(route: string | undefined, version: unknown): Answer | undefined {
  const [last, setLast] = useState<{ route: string; answer?: Answer }>();
  useEffect(() => {
    if (!route) return;
    let isWanted = true;
    // The check reports whatever makes one of these fail.
    void askOnce<Answer>(route)
      .catch(() => undefined)
      .then((answer) => isWanted && setLast({ route, answer }));
    return () => void (isWanted = false);
  }, [route, version]);
  return last?.route === route ? last?.answer : undefined;
}
