import { z } from 'zod';
import { fieldKinds, type FieldKind } from '../../campaign/schema/fields.ts';
import { isRecord, valueAt } from '../json/values.ts';
import type { KeyPath } from '../problem.ts';

export { isRecord, valueAt };

/** A value of which any part may be absent, because it was wrong. */
export type Draft<Value> = Value extends readonly (infer Item)[]
  ? (Draft<Item> | undefined)[]
  : Value extends object
    ? { [Key in keyof Value]?: Draft<Value[Key]> }
    : Value;

/** A sound value of one of the kinds in fields.ts. Only a text can be other than a string. */
export type Field = { path: KeyPath } & (
  | { kind: 'text'; value: string | Record<string, string> }
  | { kind: Exclude<FieldKind, 'text'>; value: string }
);

type Schema = z.core.$ZodType;

/** A schema without its `optional()` and `default()`. */
export function unwrap(schema: Schema): Schema {
  const { def } = schema._zod;
  return 'innerType' in def ? unwrap(def.innerType as Schema) : schema;
}

/** The schema of one key or item, or nothing for a key that is not allowed. */
export function childSchema(parent: Schema, key: string | number): Schema | undefined {
  const schema = unwrap(parent);
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodRecord) return schema.valueType;
  const isKnown = schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key);
  return isKnown ? schema.shape[key] : undefined;
}

/**
 * Keeps every sound part of a value, with defaults filled in, and lists its marked fields.
 * Later checks work on this, so that one wrong key does not hide the other problems.
 */
export function salvage<Value>(
  root: z.ZodType<Value>,
  json: unknown,
): { draft: Draft<Value> | undefined; fields: Field[] } {
  const fields: Field[] = [];

  function keep(outer: Schema, written: unknown, path: KeyPath): unknown {
    const schema = unwrap(outer);
    const fallback = (): unknown => z.safeParse(outer, undefined).data;
    const value = written ?? fallback();
    const keepAll = (keys: string[]): unknown =>
      Object.fromEntries(keys.map((key) => [key, keepChild(key)]));
    const keepChild = (key: string | number): unknown =>
      keep(childSchema(schema, key) as Schema, valueAt(value, [key]), [...path, key]);

    if (schema instanceof z.ZodObject && isRecord(value)) return keepAll(Object.keys(schema.shape));
    if (schema instanceof z.ZodRecord && isRecord(value)) return keepAll(Object.keys(value));
    if (schema instanceof z.ZodArray && Array.isArray(value)) {
      return value.map((_, index) => keepChild(index));
    }
    const { success, data, error } = z.safeParse(schema, value);
    const kind = fieldKinds.get(schema)?.kind;
    if (success && kind) fields.push({ kind, path, value: data } as Field);
    const isOnlyRefused = error?.issues.every(({ code }) => code === 'custom');
    return success ? data : isOnlyRefused ? value : fallback();
  }

  return { draft: keep(root, json, []) as Draft<Value> | undefined, fields };
}
