import { z } from 'zod';

export type FieldKind = 'text' | 'resource' | 'image' | 'skeleton' | 'link' | 'date';

/** Marks the fields below, so that the check finds them wherever a schema uses one, a game's too. */
export const fieldKinds = z.registry<{ kind: FieldKind }>();

/** What the studio reads from a key's `.meta()`, besides its `title` and `description`. */
export interface FormHints {
  /** Said in place of a description that speaks of JSON. */
  help?: string;
  /** A control that knows the choices, or that suits the value. */
  control?:
    | 'colour'
    | 'paragraph'
    | 'address'
    | 'art'
    | 'prize'
    | 'game'
    | 'timeZone'
    | 'currency'
    | 'animation';
  /** Words for each value of an enum, and under `''` for none. */
  labels?: Record<string, string>;
  /** What one entry of a list is called. */
  item?: string;
  /** Folded away under "More settings". */
  advanced?: boolean;
  /** Shown only while this key beside it is set. */
  beside?: string;
}

declare module 'zod' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalMeta extends FormHints {}
}

export const text = z
  .union([z.string(), z.record(z.string(), z.string())], {
    error: 'Write one string, or one for each language: { "en": "...", "zh-CN": "..." }',
  })
  .describe('One string, or one for each language: { "en": "...", "zh-CN": "..." }')
  .register(fieldKinds, { kind: 'text' });

export const id = z
  .string()
  .regex(/^[a-z0-9][a-z0-9_-]{0,63}$/, 'Use up to 64 lower-case letters, digits, - and _');

export const resource = z
  .string()
  .min(1)
  .describe('A file in public/resources/, such as resources/brand/logo.png')
  .register(fieldKinds, { kind: 'resource' });

export const image = z
  .string()
  .min(1)
  .describe('A picture in public/resources/, or an https URL')
  .register(fieldKinds, { kind: 'image' });

export const skeleton = z
  .string()
  .min(1)
  .describe('The export without _ske.json: resources/runner/hero/hero')
  .register(fieldKinds, { kind: 'skeleton' });

export const link = z
  .string()
  .min(1)
  .describe('An http(s) URL, a path beside the page, or a URL with a scheme in host.schemes')
  .register(fieldKinds, { kind: 'link' });

export const colour = z
  .string()
  .regex(/^#([0-9a-fA-F]{3}){1,2}$/, 'Write a colour like #ff5a5f')
  .meta({ control: 'colour' });

export const date = z
  .string()
  .describe("A date with an optional time, in the schedule's time zone: 2026-11-11 20:00")
  .register(fieldKinds, { kind: 'date' });

/** A tuning number, with its limits and its default. */
export const between = (
  min: number,
  max: number,
  usual: number,
  meaning: string,
): z.ZodDefault<z.ZodNumber> => z.number().min(min).max(max).default(usual).describe(meaning);

export const points = (usual: number, meaning: string): z.ZodDefault<z.ZodInt> =>
  z.int().min(0).max(100_000).default(usual).describe(meaning);
