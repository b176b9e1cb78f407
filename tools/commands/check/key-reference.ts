import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { z } from 'zod';
import { campaignJsonSchema } from '../../../src/check/settings/json-schema.ts';

type Schema = z.core.JSONSchema.BaseSchema;

const INTRO = `# Keys of campaign.json

\`npm run check\` writes this page from the schema, so a fork's own keys appear here too. A key in
**bold** is required wherever its parent is given. [campaign.json](campaign.md) explains texts, files, links
and dates.`;
const HEAD = '| Key | Value | Default | Meaning |\n| - | - | - | - |';
/** The wording has some hundred keys, which its own page explains. */
const UNLISTED = /^(\$schema$|messages\.)/;
const TYPES: Record<string, string> = { integer: 'whole number', boolean: 'true or false' };

const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const asSchema = (value: unknown): Schema | undefined =>
  value && typeof value === 'object' ? (value as Schema) : undefined;

function rangeOf({ minimum, exclusiveMinimum, maximum }: Schema): string {
  const [least, most] = [minimum, maximum].map((limit) => limit?.toLocaleString('en'));
  if (exclusiveMinimum !== undefined)
    return `, over ${exclusiveMinimum}${most ? ` and up to ${most}` : ''}`;
  if (least && most) return `, ${least} to ${most}`;
  return least ? `, from ${least}` : most ? `, up to ${most}` : '';
}

function valueOf(schema: Schema): string {
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (schema.anyOf?.map(({ type }) => type).join() === 'string,object') return 'text';
  if (schema.anyOf) return schema.anyOf.map(valueOf).join(' or ');
  if (schema.type === 'array')
    return `list of ${valueOf(asSchema(schema.items) ?? {}).replace(/^\w+$/, '$&s')}`;
  return (TYPES[String(schema.type)] ?? String(schema.type ?? 'anything')) + rangeOf(schema);
}

/** A key's children, each with what it adds to the path and whether it is required. */
function childrenOf(schema: Schema): [step: string, Schema, required: boolean][] {
  const inside = asSchema(schema.items) ?? asSchema(schema.additionalProperties);
  if (inside) {
    const step = schema.items ? '[]' : '.<id>';
    return childrenOf(inside).map(([next, ...rest]) => [step + next, ...rest]);
  }
  return Object.entries(schema.properties ?? {}).map(([key, child]) => [
    `.${key}`,
    child as Schema,
    !!schema.required?.includes(key),
  ]);
}

function rowOf(key: string, schema: Schema, required: boolean, meaning: string): string {
  const usual = JSON.stringify(schema.default) ?? '{}';
  const cells = [
    required ? `**\`${key}\`**` : `\`${key}\``,
    valueOf(schema),
    usual === '{}' || usual === '[]' ? '' : usual.length > 80 ? 'built in' : `\`${usual}\``,
    meaning.replace(/[\\<*_[]/g, '\\$&'),
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

/** Every key as Markdown: a table for the top level, and one for each group and each game. */
export function keyReference(root: Schema): string {
  const tables = new Map<string, string[]>([['Top level', []]]);
  const listedAs = new Map<string, string>();

  function list(parent: string, schema: Schema, table: string): void {
    const children = childrenOf(schema);
    // The registry's order depends on what has loaded it.
    if (parent === 'games') children.sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [step, child, required] of children) {
      const key = (parent + step).replace(/^\./, '');
      if (UNLISTED.test(key)) continue;
      const isGroup = childrenOf(child).length > 0;
      const shape = JSON.stringify([step, child]);
      const twin = isGroup && listedAs.get(shape);
      const meaning = twin ? `As under ${twin}` : (child.description ?? child.title ?? '');
      const shown = key.startsWith(table) ? key.slice(table.length).replace(/^\./, '') : key;
      const row = isGroup && !required && !meaning ? [] : [rowOf(shown, child, required, meaning)];
      tables.set(table, [...(tables.get(table) ?? []), ...row]);
      if (twin) continue;
      listedAs.set(shape, table);
      list(key, child, /^(games\.)?[^.]+$/.test(key) ? key : table);
    }
  }

  list('', root, 'Top level');
  const sections = [...tables]
    .filter(([, rows]) => rows.length > 0)
    .map(([name, rows]) => `## ${name}\n\n${HEAD}\n${rows.join('\n')}`);
  return `${[INTRO, ...sections].join('\n\n')}\n`;
}

/** Rewrites a project's docs/reference/keys.md if it has one that is out of date. */
export function refreshKeyReference(root: string): void {
  const file = path.join(root, 'docs/reference/keys.md');
  if (!existsSync(file)) return;
  const fresh = keyReference(campaignJsonSchema());
  if (readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== fresh) writeFileSync(file, fresh);
}
