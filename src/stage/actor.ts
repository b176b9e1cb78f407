import { actorLoaders } from 'virtual:actors';
import type { ActorSettings } from '../campaign/schema/actor.ts';
import type { SceneContext } from './scene.ts';
import type { Character } from './skeleton/character.ts';

/** A character on the stage, whether it is a skeleton or a picture. */
export type Actor = Omit<Character, 'armature'>;

/** Builds actors from files that have arrived. */
export interface Troupe {
  create(settings: ActorSettings): Actor;
  dispose?(): void;
}

export type ActorParts = Pick<SceneContext<unknown>, 'assets' | 'textures'>;
export type ActorLoader = (settings: ActorSettings, parts: ActorParts) => Promise<Troupe>;

/** A game's characters. Those that share a file share one copy. */
export interface Actors extends Required<Troupe> {
  /** Loads more. Whatever failed is tried again by the next call. */
  add(more: ActorSettings[]): Promise<void>;
  has(settings: ActorSettings): boolean;
}

const keyOf = ({ skeleton, image, frames }: ActorSettings): string =>
  skeleton ?? `${image} ${frames}`;

/** Loads characters that a game's definition lists. */
export async function loadActors(all: ActorSettings[], parts: ActorParts): Promise<Actors> {
  const troupes = new Map<string, Troupe>();
  const loads = new Map<string, Promise<void>>();
  let isDisposed = false;

  async function load(settings: ActorSettings, key: string): Promise<void> {
    const loader = actorLoaders[settings.skeleton ? 'skeleton' : 'image'];
    if (!loader) throw new Error(`List ${key} under "characters" in the game's definition.`);
    const troupe = await loader(settings, parts).finally(() => loads.delete(key));
    if (isDisposed) troupe.dispose?.();
    else troupes.set(key, troupe);
  }

  const actors: Actors = {
    async add(more) {
      await Promise.all(
        more.map((settings) => {
          const key = keyOf(settings);
          if (!troupes.has(key) && !loads.has(key)) loads.set(key, load(settings, key));
          return loads.get(key);
        }),
      );
    },
    has: (settings) => troupes.has(keyOf(settings)),
    create: (settings) => (troupes.get(keyOf(settings)) as Troupe).create(settings),
    dispose() {
      isDisposed = true;
      troupes.forEach((troupe) => troupe.dispose?.());
    },
  };
  await actors.add(all);
  return actors;
}
