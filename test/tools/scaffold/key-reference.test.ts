// Here, since a fork's reference lags behind its own keys until the next check.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { campaignJsonSchema } from '../../../src/check/settings/json-schema.ts';
import { keyReference } from '../../../tools/commands/check/key-reference.ts';

test('the reference of keys is that of the present schema', () => {
  expect(readFileSync('docs/keys.md', 'utf8')).toBe(keyReference(campaignJsonSchema()));
});

test('a new key appears with its limits, default and meaning, as text', () => {
  const tuning = z.object({ wind: z.int().min(1).max(5000).default(3).describe('Calm | <wild>') });
  const schema = z.object({ games: z.object({ kites: z.object({ tuning }) }) });
  expect(
    keyReference(z.toJSONSchema(schema, { io: 'input' })).split('## games.kites')[1],
  ).toContain('| `tuning.wind` | whole number, 1 to 5,000 | `3` | Calm \\| \\<wild> |');
});
