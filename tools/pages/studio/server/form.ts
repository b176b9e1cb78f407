import { z } from 'zod';
import * as fields from '../../../../src/campaign/schema/fields.ts';
import { unwrap, valueAt } from '../../../../src/check/settings/salvage.ts';
import { campaignSchema } from '../../../../src/check/settings/schema.ts';
import { definitions } from '../../../../src/games/definitions.ts';
import type { FormNode } from '../protocol.ts';

type Schema = z.core.$ZodType;

/** These say how to type a kind of value, which its control spares the user. */
const TYPING_HINTS = [
  fields.text,
  fields.resource,
  fields.image,
  fields.skeleton,
  fields.link,
  fields.date,
].map(({ description }) => description);

/** What is said of a schema, with the outer of its `optional()` and `default()` layers winning. */
function metaOf(schema: Schema): z.GlobalMeta {
  const { def } = schema._zod;
  const inner = 'innerType' in def ? metaOf(def.innerType as Schema) : {};
  return { ...inner, ...z.globalRegistry.get(schema) };
}

/** zod gives a whole number the limits of a safe one. */
const limit = (value: number | null): number | undefined =>
  value !== null && Math.abs(value) < Number.MAX_SAFE_INTEGER ? value : undefined;

/** The form for a schema. A type that has no control is `other`, and is typed as JSON. */
export function formOf(outer: Schema): FormNode {
  const schema = unwrap(outer);
  const { description, ...hints } = metaOf(outer);
  const leftOut = z.safeParse(outer, undefined);
  const common = {
    help: TYPING_HINTS.includes(description) ? undefined : description,
    ...hints,
    required: !leftOut.success,
    usual: leftOut.data,
  };
  const kind = fields.fieldKinds.get(schema)?.kind;
  if (kind) return { ...common, type: kind };
  if (schema instanceof z.ZodObject) {
    const keys = Object.entries(schema.shape).map(([key, child]) => [key, formOf(child)]);
    return { ...common, type: 'object', keys: Object.fromEntries(keys) };
  }
  if (schema instanceof z.ZodArray) {
    const most = schema._zod.bag.maximum as number | undefined;
    return { ...common, type: 'list', entry: formOf(schema.element), most };
  }
  if (schema instanceof z.ZodRecord)
    return { ...common, type: 'map', key: formOf(schema.keyType), entry: formOf(schema.valueType) };
  if (schema instanceof z.ZodNumber) {
    const [least, most] = [limit(schema.minValue), limit(schema.maxValue)];
    return { ...common, type: 'number', least, most, whole: /int/.test(schema.format ?? '') };
  }
  if (schema instanceof z.ZodEnum) return { ...common, type: 'choice', options: schema.options };
  const { type } = schema._zod.def;
  return { ...common, type: type === 'string' || type === 'boolean' ? type : 'other' };
}

/** The form of campaign.json, in which each game goes by its name. */
export function campaignForm(): FormNode {
  const form = formOf(campaignSchema);
  for (const { id, messages } of definitions)
    Object.assign(valueAt(form, ['keys', 'games', 'keys', id]) as FormNode, {
      title: messages.en?.name,
    });
  return form;
}
