import { isDeepStrictEqual } from 'node:util';
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { KeyPath } from '../problem.ts';
import {
  commentsIn,
  commentsInside,
  splitEntries,
  type Entry,
  type Source,
} from './jsonc-entries.ts';
import { indentAt, printValue, type Layout } from './jsonc-layout.ts';
import { straighten } from './straighten.ts';
import { isRecord, withValue } from './values.ts';

const LINE_BREAK = /[\r\n]/;
const STARTS_LINE = /^[ \t]*[\r\n]/;

type Document = Source & Layout;

/** A value that a container should hold, and the index of the entry that holds it now, or -1. */
interface Wanted {
  key?: string;
  value: unknown;
  index: number;
}

/** jsonc-parser's objects have no prototype, and a caller's may hold `undefined`. */
const plainJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Items are known by their `id`, or else by their value, or else by their place. */
function matchItems(nodes: Node[], values: unknown[]): Wanted[] {
  const hasId = (item: unknown): item is { id: unknown } => isRecord(item) && 'id' in item;
  const identity = (item: unknown): string => JSON.stringify(hasId(item) ? [item.id] : { item });
  const old: unknown[] = nodes.map(getNodeValue);
  const free: (string | undefined)[] = old.map(identity);
  const wanted = values.map((value): Wanted => {
    const index = free.indexOf(identity(value));
    if (index >= 0) free[index] = undefined;
    return { value, index };
  });
  return wanted.map((item, place) =>
    item.index < 0 && free[place] && !hasId(old[place]) ? { ...item, index: place } : item,
  );
}

/** Keys stay in the file's order. A new one follows the key that it follows in the value. */
function matchProperties(nodes: Node[], object: Record<string, unknown>): Wanted[] {
  const wanted = nodes
    .map(({ children }, index) => ({ key: String(children?.[0]?.value), index }))
    .filter(({ key }) => Object.hasOwn(object, key))
    .map(({ key, index }): Wanted => ({ key, index, value: object[key] }));
  let previous = -1;
  for (const [key, value] of Object.entries(object)) {
    const place = wanted.findIndex((item) => item.key === key);
    if (place >= 0) previous = place;
    else wanted.splice(++previous, 0, { key, value, index: -1 });
  }
  return wanted;
}

function rewriteContainer(document: Document, container: Node, wanted: Wanted[]): string {
  const { written, lineEnd, step } = document;
  const nodes = container.children ?? [];
  const { entries, closing } = splitEntries(document, container);
  const outerIndent = indentAt(written, container.offset);
  const onOwnLine = nodes[entries.findIndex(({ lead }) => LINE_BREAK.test(lead))];
  const indent = onOwnLine ? indentAt(written, onOwnLine.offset) : outerIndent + step;
  const newLine = lineEnd + indent;
  const isSpread = nodes.length > 0 ? Boolean(onOwnLine) : LINE_BREAK.test(written.trim());
  const last = entries.at(-1);
  const hasTrailingComma = last ? last.comma !== '' : isSpread && document.trailingCommas;
  const hasShortItems = container.type === 'array' && last && !LINE_BREAK.test(last.body);
  const spaceAt = (place: number): string =>
    isSpread ? newLine : place === 0 && /^\S|^$/.test(entries[0]?.lead ?? '') ? '' : ' ';

  function entryFor({ key, value, index }: Wanted, place: number): Entry {
    const [entry, node] = [entries[index], nodes[index]];
    if (entry && node) {
      const valueNode = key === undefined ? node : (node.children?.[1] ?? node);
      const body =
        written.slice(node.offset, valueNode.offset) + rewrite(document, valueNode, value);
      const isMovedInLine = !isSpread && place !== index && entry.lead.trim() === '';
      return { ...entry, body, lead: isMovedInLine ? spaceAt(place) : entry.lead };
    }
    const name = key === undefined ? '' : `${JSON.stringify(key)}: `;
    const printed = printValue(value, document, isSpread && !hasShortItems ? indent : undefined);
    return { lead: spaceAt(place), body: name + printed, beforeComma: '', comma: '', tail: '' };
  }

  // The comments of an entry that goes stay where it stood.
  const orphans = entries.map(({ lead, beforeComma, tail }, index): string[] => {
    const node = nodes[index];
    if (!node || wanted.some((item) => item.index === index)) return [];
    return [
      ...commentsIn(lead),
      ...commentsInside(document, node),
      ...commentsIn(beforeComma + tail),
    ];
  });

  let text = written.charAt(container.offset);
  let needsNewLine = false;
  function append(piece: string, breakWith = newLine): void {
    text += needsNewLine && !STARTS_LINE.test(piece) ? breakWith + piece.trimStart() : piece;
    needsNewLine = false;
  }
  function appendComments(comments: string[] = []): void {
    text += comments.map((comment) => newLine + comment).join('');
    needsNewLine ||= comments.length > 0;
  }

  // Comments in an empty list introduce what comes into it.
  const introduction = last ? '' : closing.trimEnd();
  text += introduction;
  needsNewLine = introduction !== '';
  for (const [place, item] of wanted.entries()) {
    const { lead, body, beforeComma, comma, tail } = entryFor(item, place);
    const hasComma = place < wanted.length - 1 || hasTrailingComma;
    appendComments(orphans[place]);
    append(lead + body + beforeComma + (hasComma ? comma || ',' : '') + tail);
    needsNewLine = tail !== '';
  }
  appendComments(orphans.slice(wanted.length).flat());
  const isBare = wanted.length === 0 && closing.trim() === '';
  const freshClosing = isSpread ? lineEnd + outerIndent : '';
  append(isBare ? '' : last ? closing : freshClosing, lineEnd + outerIndent);
  return text + written.charAt(container.offset + container.length - 1);
}

function rewrite(document: Document, node: Node, value: unknown): string {
  const { written, lineEnd } = document;
  if (isDeepStrictEqual(plainJson(getNodeValue(node)), value)) {
    return written.slice(node.offset, node.offset + node.length);
  }
  const nodes = node.children ?? [];
  if (node.type === 'array' && Array.isArray(value)) {
    return rewriteContainer(document, node, matchItems(nodes, value));
  }
  if (node.type === 'object' && isRecord(value)) {
    return rewriteContainer(document, node, matchProperties(nodes, value));
  }
  const indent = indentAt(written, node.offset);
  const comments = commentsInside(document, node).map((comment) => comment + lineEnd + indent);
  const isSpread = Array.isArray(value) && LINE_BREAK.test(written.trim());
  return comments.join('') + printValue(value, document, isSpread ? indent : undefined);
}

/** A node's text with a value at a path under it. What leads there is not touched, nor are its neighbours. */
function rewriteAt(document: Document, node: Node, path: KeyPath, value: unknown): string {
  const [key, ...rest] = path;
  const child = key === undefined ? undefined : findNodeAtLocation(node, [key]);
  if (child && (rest.length > 0 || value !== undefined)) {
    const before = document.written.slice(node.offset, child.offset);
    const after = document.written.slice(child.offset + child.length, node.offset + node.length);
    return before + rewriteAt(document, child, rest, value) + after;
  }
  if (child && node.type === 'array') {
    const items = (getNodeValue(node) as unknown[]).map((item, index) => ({
      value: plainJson(item),
      index,
    }));
    return rewriteContainer(
      document,
      node,
      items.filter(({ index }) => index !== key),
    );
  }
  return rewrite(document, node, plainJson(withValue(getNodeValue(node), path, value)));
}

/**
 * Sets a key in JSON with comments, or removes it if `value` is undefined. Only what differs is
 * rewritten, and no comment is lost. Throws if the text does not parse.
 */
export function editJsonc(written: string, path: KeyPath, value: unknown): string {
  const source = { written, plain: straighten(written.replaceAll('\r', '\n')) };
  const errors: ParseError[] = [];
  const root = parseTree(source.plain, errors, { allowTrailingComma: true });
  if (!root || errors.length > 0) {
    throw new Error('The text is not valid JSON, so it cannot be edited. Run npm run check.');
  }
  const document: Document = {
    ...source,
    lineEnd: /\r\n?|\n/.exec(written)?.[0] ?? '\n',
    step: root.children?.map(({ offset }) => indentAt(written, offset)).find(Boolean) ?? '  ',
    trailingCommas: Boolean(splitEntries(source, root).entries.at(-1)?.comma),
  };
  const edited = rewriteAt(document, root, path, value);
  return written.slice(0, root.offset) + edited + written.slice(root.offset + root.length);
}
