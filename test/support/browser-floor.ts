import { parse } from 'acorn';

/** Built-ins that Chrome 80 or iOS 14.0 lacks, by the object that has them today. */
export const NEWER_BUILT_INS = {
  globalThis: `structuredClone WeakRef FinalizationRegistry AggregateError Iterator reportError
    requestIdleCallback OffscreenCanvas createImageBitmap ImageBitmap BroadcastChannel VideoFrame
    Float16Array scheduler navigation CompressionStream
    DecompressionStream HTMLDialogElement WebGL2RenderingContext`,
  Object: 'hasOwn groupBy',
  Map: 'groupBy',
  Array: 'fromAsync',
  Promise: 'any withResolvers try',
  RegExp: 'escape',
  URL: 'canParse parse',
  AbortSignal: 'abort any timeout',
  Intl: 'DisplayNames ListFormat Segmenter DurationFormat supportedValuesOf',
  'Array.prototype': 'at findLast findLastIndex toReversed toSorted toSpliced with',
  'Uint8Array.prototype.__proto__': 'at findLast findLastIndex toReversed toSorted with',
  'String.prototype': 'at replaceAll isWellFormed toWellFormed',
  'Set.prototype': 'union intersection difference symmetricDifference isSubsetOf isSupersetOf',
  'Iterator.prototype': 'map filter take drop flatMap reduce toArray forEach some every find',
  'Crypto.prototype': 'randomUUID',
  'Blob.prototype': 'stream bytes',
  'Response.prototype': 'bytes',
  'URLSearchParams.prototype': 'size',
  'Navigator.prototype': 'locks userActivation gpu storage',
  'Screen.prototype': 'orientation',
  'Document.prototype': 'getAnimations startViewTransition',
  'Element.prototype': 'replaceChildren checkVisibility getAnimations moveBefore',
  'HTMLElement.prototype': 'inert showPopover',
  'CanvasRenderingContext2D.prototype': 'roundRect reset createConicGradient filter letterSpacing',
};

/** Runs in the page, before its scripts. Globals go last, because other paths lead through them. */
export function removeBuiltIns(builtIns: typeof NEWER_BUILT_INS) {
  for (const [path, names] of Object.entries(builtIns).reverse()) {
    const owner = path.split('.').reduce((object, key) => object[key], window);
    for (const name of names.split(/\s+/)) Reflect.deleteProperty(owner, name);
  }
}

const NEWER_CSS = [
  /[{;](inset|aspect-ratio|translate|rotate|scale|accent-color|container|text-wrap)(-[a-z-]+)?:/,
  /[{;](margin|padding|border)-(inline|block):/,
  /:(is|where|has)\(|:not\([^)]*,|&|@(layer|container|property|scope|starting-style)/,
  /\b(color-mix|oklch|oklab|lch|lab|hwb|light-dark|round)\(/,
  /\d([dsl]v(w|h|min|max)|cq(w|h|i|b|min|max)|lh)\b/,
  // A ring that this hides would show after every tap. See src/viewport/focus-ring.ts.
  /:not\(:focus-visible/,
  /overflow(-[xy])?:clip|subgrid|@media[^{]*[<>]/,
];

/** A colour's red, green and blue, or the theme's name for it. The theme's gloss is white. */
function hueOf(colour: string): string {
  const hex = colour.replace('transparent', '#000').replace('var(--accent-gloss)', '#fff');
  if (/^#\w{3,4}$/.test(hex)) return hex.replace(/\w/g, '$&$&').slice(0, 7);
  return hex[0] === '#' ? hex.slice(0, 7) : hex.replace('-clear', '');
}

/** Safari before 15.4 mixes in the colour of a clear stop, which shows as a band unless it is its neighbour's. */
function bandedFades(css: string): string[] {
  const painted = css.replace(/mask(-image)?:[^;}]*/g, '');
  const gradients = painted.match(/gradient\(([^()]|\(([^()]|\([^()]*\))*\))*\)/g) ?? [];
  const isClear = (colour) => /^(#\w{3}0|#\w{6}00|transparent)$|-clear/.test(colour);
  return gradients.filter((gradient) => {
    const stops = [...gradient.matchAll(/[(,]\s*(#\w+|var\(.*?\)|transparent)( 0\b(?!\.))?/g)];
    return stops.slice(1).some(([, colour, isSharp], index) => {
      const before = stops[index][1];
      return !isSharp && isClear(colour) !== isClear(before) && hueOf(colour) !== hueOf(before);
    });
  });
}

/** What Chrome 80 or iOS 14.0 would drop from a style sheet, or draw wrongly. */
export function newerCss(source: string): string[] {
  const css = source.replace(/\/\*.*?\*\/|url\(.*?\)/gs, '').replace(/\s*([{};:])\s*/g, '$1');
  const faults = NEWER_CSS.flatMap((pattern) => pattern.exec(css)?.[0] ?? []);
  faults.push(...bandedFades(css));
  // An element whose shape is dropped shows as a box.
  const unguarded = css.replace(/@supports ?\(clip-path:path[^{]*\{([^{}]*\{[^{}]*\})*\}/g, '');
  if (unguarded.includes('clip-path:path(')) faults.push('clip-path:path(');
  const rules = [...css.matchAll(/([^{}]*)\{([^{}]*)\}/g)];
  const grids = rules.filter(([, , body]) => /display:(inline-)?grid|grid-template/.test(body));
  for (const [rule, selectors, body] of rules) {
    const has = (property) => new RegExp(`(^|;)${property}`).test(body);
    const isFlexGap = has('(row-|column-)?gap:') && !grids.some(([, each]) => each === selectors);
    const lacksPrefix = ['user-select', 'backdrop-filter', 'appearance', 'mask'].some(
      (name) => has(name) && !has(`-webkit-${name}`),
    );
    // One unknown selector takes the others in its list with it.
    const unknown = selectors.split(',').map((each) => each.includes(':focus-visible'));
    if (isFlexGap || lacksPrefix || new Set(unknown).size > 1) faults.push(rule);
  }
  return faults;
}

/** A style sheet or a script as Chrome 80 or iOS 14.0 takes it: with these features unknown. */
export const withoutNewerCss = (code: string): string =>
  code.replace(/overscroll-behavior|focus-visible|(?<=clip-path: ?)path/g, 'unknown-$&');

/** Chrome 80 and iOS 14 read ES2020, which has no top-level await, less the lookbehind. */
export function newerScript(code) {
  try {
    parse(code, { ecmaVersion: 2020, sourceType: 'module' });
  } catch (error) {
    return [error.message];
  }
  // Calls in code that no test reaches. The page that plays without them is in renderers.test.ts.
  const calls =
    /\.(at|replaceAll|findLast(Index)?|toSorted|toReversed|toSpliced|hasOwn|randomUUID)\(/;
  // Pixi has a getter for a BigUint64Array, which nothing reads.
  const globals = /(?<!_bigUint64Array=new )\b(structuredClone|Big(Int|Uint)64Array)\(/;
  return [/\(\?<[=!]/, calls, globals].flatMap((each) => each.exec(code)?.[0] ?? []);
}
