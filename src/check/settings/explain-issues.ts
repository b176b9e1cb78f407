import { z } from 'zod';
import { advise, error, quote, type KeyPath, type Problem } from '../problem.ts';
import { childSchema, unwrap, valueAt } from './salvage.ts';
import { nearest, suggest } from '../suggest.ts';

type Schema = z.core.$ZodType;

const TYPES: Record<string, string> = {
  string: 'text in "quotes"',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  object: 'a set of keys in { }',
  record: 'a set of keys in { }',
};

function schemaAt(root: Schema | undefined, path: KeyPath): Schema | undefined {
  return path.reduce((schema, key) => schema && childSchema(schema, key), root);
}

function keysOf(schema: Schema | undefined): string[] {
  const inner = schema && unwrap(schema);
  return inner instanceof z.ZodObject ? Object.keys(inner.shape) : [];
}

function typeFix(expected: string, value: unknown): string {
  if (value === null) return 'Give it a value, or delete the key.';
  if (expected === 'array') return 'Put [ ] around it.';
  if (typeof value === 'object') return '';
  if (expected === 'string') return `Write "${value}".`;
  if (expected === 'int') return 'Round it.';
  if (expected === 'number') return 'Write it like 1234.5, with no quotes, commas or units.';
  return expected === 'boolean' ? 'Write it in lower case, with no quotes.' : '';
}

function explain(issue: z.core.$ZodIssue, value: unknown): string {
  const is = `It is ${quote(value)}`;
  switch (issue.code) {
    case 'invalid_type':
      return `${is}, but must be ${TYPES[issue.expected] ?? issue.expected}. ${typeFix(issue.expected, value)}`;
    case 'invalid_value':
      return `${is}, which is not allowed. ${suggest(String(value), issue.values.map(String))}`;
    case 'invalid_key':
      return `This name is not allowed. ${issue.issues[0]?.message}.`;
    case 'too_small':
      if (typeof value !== 'number' && issue.minimum === 1) return 'It is empty. Fill it in.';
      return `${is}, but must be ${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}.`;
    case 'too_big':
      return `${is}, but must be ${issue.inclusive ? 'at most' : 'under'} ${issue.maximum}.`;
    default:
      return `${is}. ${issue.message}.`;
  }
}

/** Says in a marketer's words what a schema has against a value, apart from its `refine`s. */
export function explainIssues(root: Schema, json: unknown): Problem[] {
  const issues = z.safeParse(root, json).error?.issues ?? [];
  const problems: Problem[] = [];
  const misspelt = new Set<string>();

  for (const issue of issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    const path = issue.path as KeyPath;
    const known = keysOf(schemaAt(root, path));
    for (const key of issue.keys) {
      misspelt.add(String([...path, nearest(key, known)]));
      const owner = known.find((each) => keysOf(schemaAt(root, [...path, each])).includes(key));
      const fix = suggest(key, known, owner && `Move it into "${owner}".`);
      const message = `There is no such key here. ${fix}`;
      const remedy = { label: 'Remove', changes: [{ path: [...path, key] }] };
      problems.push({ ...error([...path, key], message), code: 'unknown-key', studio: { remedy } });
    }
  }
  for (const issue of issues) {
    if (issue.code === 'unrecognized_keys' || issue.code === 'custom') continue;
    const path = issue.path as KeyPath;
    const value = valueAt(json, path);
    if (value !== undefined || path.length === 0) {
      const problem = error(path, explain(issue, value).trim());
      const isNumber = issue.code === 'invalid_type' && issue.expected === 'number';
      const message = `${quote(value)} is not a number. Type digits only, such as 1234.5`;
      problems.push(isNumber ? advise(problem, { message }) : problem);
    } else if (!misspelt.has(String(path))) {
      const schema = schemaAt(root, path);
      const keys = keysOf(schema).join(', ');
      const hint = (schema && z.globalRegistry.get(schema)?.description) ?? keys;
      const message = `It is missing. Add it${hint && ` (${hint})`}.`;
      problems.push({ ...error(path, message), code: 'missing-key' });
    }
  }
  return problems;
}
