import type { FormNode, Stored } from '../../protocol.ts';
import { childrenOf } from '../form-paths.ts';

const USUAL_HEIGHT = 72;
/** These were chosen for the figure that goes. */
const OF_THE_FIGURE = ['skeleton', 'image', 'facing', 'footing', 'hitBox'];

/** Whether a node is a character: a picture or an export, and its keys. */
export const isActor = (node?: FormNode): boolean => childrenOf(node).skeleton?.type === 'skeleton';

/** A character with another figure. It keeps its height, its speed and the like. */
export function recast(node: FormNode, actor: unknown, figure: object): object {
  const kept = Object.entries(Object(actor)).filter(
    ([key]) => !OF_THE_FIGURE.includes(key) && !childrenOf(node)[key]?.beside,
  );
  return { ...figure, height: USUAL_HEIGHT, ...Object.fromEntries(kept), ...figure };
}

export function figureOf({ name, cast }: Stored): object {
  return cast ? { skeleton: name, ...cast } : { image: name };
}
