import type { GameKind } from '../campaign/campaign.ts';
import { KINDS } from '../campaign/kinds.ts';
import type { GameDefinition } from './game.ts';
import * as registry from './registry.ts';

/** Every registered game. */
export const definitions: readonly GameDefinition[] = Object.values(registry);

/** The kind that a definition states. If it states none that exists, its parts tell. */
export function kindNameOf({ kind, draw }: Partial<GameDefinition> = {}): GameKind {
  if (kind && Object.keys(KINDS).includes(kind)) return kind;
  return draw ? 'chance' : 'skill';
}

export function definitionOf(id: string): GameDefinition | undefined {
  return definitions.find((game) => game.id === id);
}
