import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { builtInMessages, EVERY_PART } from './built-in-messages.ts';
import { campaignSchema } from './schema.ts';
import type { FormHints } from '../../campaign/schema/fields.ts';

const FORM_HINTS: (keyof FormHints)[] = ['help', 'control', 'labels', 'item', 'advanced', 'beside'];

/** The JSON Schema of campaign.json, with the keys and messages of every registered game. */
export function campaignJsonSchema(): z.core.JSONSchema.BaseSchema {
  const wording = Object.entries(builtInMessages(EVERY_PART, 'en')).map(([key, english]) => [
    key,
    z.string().optional().describe(english),
  ]);
  const messages = z
    .record(z.string(), z.strictObject(Object.fromEntries(wording)))
    .optional()
    .describe(campaignSchema.shape.messages.description ?? '');
  const schema = z.toJSONSchema(campaignSchema.extend({ messages }), {
    io: 'input',
    target: 'draft-7',
    override({ jsonSchema }) {
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      for (const hint of FORM_HINTS) Reflect.deleteProperty(jsonSchema, hint);
    },
  });
  // VS Code reads these two, and then stops marking comments and trailing commas as faults.
  return { ...schema, allowComments: true, allowTrailingCommas: true };
}

/** Rewrites a project's campaign.schema.json if it has one that is out of date. */
export function refreshJsonSchema(root: string): void {
  const file = path.join(root, 'campaign.schema.json');
  if (!existsSync(file)) return;
  const fresh = `${JSON.stringify(campaignJsonSchema(), null, 2)}\n`;
  if (readFileSync(file, 'utf8') !== fresh) writeFileSync(file, fresh);
}
