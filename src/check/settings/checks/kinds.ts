import { KINDS } from '../../../campaign/kinds.ts';
import { definitions, kindNameOf } from '../../../games/definitions.ts';
import type { GameDefinition } from '../../../games/game.ts';
import { error, quote, type Problem } from '../../problem.ts';
import { suggest } from '../../suggest.ts';
import type { Subject } from './subject.ts';

function faultOf(definition: GameDefinition): string | undefined {
  const { kind, draw } = definition;
  if (kind === undefined) return undefined;
  const said = `has the kind ${quote(kind)}`;
  if (kind !== kindNameOf(definition))
    return `${said}, which does not exist. ${suggest(String(kind), Object.keys(KINDS))}`;
  if (KINDS[kind].drawsPrize)
    return draw ? undefined : `${said}, but no "draw". Add one that gives its odds.`;
  return draw && `${said}, but also a "draw". Delete it, or make the kind "chance".`;
}

/** The definition of each listed game has the parts that its kind needs, and none of another's. */
export function* checkKinds({ games }: Subject): Iterable<Problem> {
  for (const definition of definitions) {
    const { id } = definition;
    const fault = games[id] && faultOf(definition);
    if (fault) yield error(['games', id], `src/games/${id}/definition.ts ${fault}`);
  }
}
