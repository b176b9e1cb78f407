import { valueAt } from '../../../../../src/check/json/values.ts';
import type { FormNode, GameCard, Stored } from '../../protocol.ts';
import type { Change } from '../editing.ts';
import { figureOf, isActor, recast } from '../fields/cast-actor.ts';
import { nodeAt } from '../form-paths.ts';

/** The edit that gives a game's leading part to a figure, if it has a part that this one can play. */
export function starIn(form: FormNode, json: unknown, game: GameCard, figure: Stored): Change[] {
  if (!game.mascot) return [];
  const path = ['games', game.id, ...game.mascot];
  const node = nodeAt(form, path) as FormNode;
  if (!isActor(node)) return figure.cast ? [] : [{ path, value: figure.name }];
  return [{ path, value: recast(node, valueAt(json, path), figureOf(figure)) }];
}

/** The single picture that has the leading part, in the first of these games that has one. */
export function mascotOf(json: unknown, games: GameCard[]): string | undefined {
  return games.map((game) => leadOf(json, game)).find(Boolean);
}

function leadOf(json: unknown, { id, mascot }: GameCard): string | undefined {
  const part = mascot && valueAt(json, ['games', id, ...mascot]);
  const picture = valueAt(part, ['frames']) ? undefined : (valueAt(part, ['image']) ?? part);
  return typeof picture === 'string' ? picture : undefined;
}
