import { z } from 'zod';
import { dayOf } from '../../../campaign/calendar.ts';
import type { SignUpEntry } from '../../../campaign/campaign.ts';
import { readAnswers } from '../../../sign-up/entry.ts';
import { queryValue, type Sql } from '../../database/database.ts';
import { countSteps, origin, type Origin } from '../../reports/funnel/count-steps.ts';
import type { Player } from '../identity.ts';
import type { ServerParts } from '../../parts.ts';
import { Refused } from '../../http/refusals.ts';
import { addressKey } from './address-key.ts';
import { givingAddress } from './address-limits.ts';

const typed = z.string().max(1000);

export const signUpRequest = z.object({
  email: typed,
  name: typed.optional(),
  phone: typed.optional(),
  consent: z.boolean().describe('Whether the box for marketing was ticked'),
  consentText: z
    .string()
    .min(1)
    .max(5000)
    .refine((text) => !/[\0\p{Cs}]/u.test(text), 'send plain text')
    .describe("The box's wording, as it was shown"),
  language: z.string().regex(/^[a-z]{2,3}(-[a-zA-Z\d]{1,8}){0,6}$/, 'send a tag such as pt-BR'),
  ...origin.shape,
}) satisfies z.ZodType<SignUpEntry>;

/** Stores a player's first entry, and says whether this was it. */
async function store(sql: Sql, player: Player, entry: SignUpEntry, at: number): Promise<boolean> {
  const [state] = await sql.query<{ known: boolean; moved: boolean }>(
    `SELECT EXISTS (SELECT FROM sign_ups WHERE player = $1) AS known,
       EXISTS (SELECT FROM logins WHERE guest = $1) AS moved`,
    [player.id],
  );
  if (state?.known) return false;
  if (state?.moved) throw new Refused('log-in', "This guest has logged in. Send the shop's token.");
  const address = addressKey(entry.email);
  await sql.query('SELECT pg_advisory_xact_lock(8, hashtext($1))', [address]);
  await sql.query(
    'INSERT INTO sign_ups (player, address, at, entry) VALUES ($1, $2, $3, $4::text::jsonb)',
    [player.id, address, at, JSON.stringify(entry)],
  );
  // Asked with the address in place, since a block follows it. The refusal takes the entry back.
  const stop = await queryValue(sql, 'SELECT (stopped(ARRAY[$1::text], true))[1]', [player.id]);
  if (stop === 'blocked') throw new Refused('blocked');
  return true;
}

/** Records a player's sign-up, and its webhook. Sent again, it changes nothing. */
export async function signUp(
  parts: ServerParts,
  player: Player,
  { consent, consentText, language, game, source, ...fields }: SignUpEntry & Origin,
): Promise<void> {
  const { campaign, database } = parts;
  if (!campaign.signUp) throw new Refused('stale', 'The campaign asks for no sign-up.');
  const { answers, faults } = readAnswers(campaign.signUp, fields);
  if (faults.length > 0) throw new Refused('bad-request', `Missing or wrong: ${faults.join(', ')}`);
  const entry = { ...answers, consent, consentText, language };
  const at = parts.now();

  await database.transaction(async (sql) => {
    if (!(await givingAddress(sql, campaign, [player], () => store(sql, player, entry, at))))
      return;
    // A log-in takes along only a guest who has a day or a run.
    await sql.query(
      'INSERT INTO player_days (player, day) VALUES ($1, $2) ON CONFLICT DO NOTHING',
      [player.id, dayOf(at, campaign.schedule.timeZone)],
    );
    await countSteps(sql, campaign, 'signUps', [{ game, source }], at);
    await sql.query(
      `INSERT INTO outbox (type, player, at, data)
       SELECT 'player.signed_up', $1::text, $2::bigint, $3::text::jsonb || jsonb_build_object('vouchers', ARRAY(
         SELECT content FROM vouchers WHERE player = $1 AND NOT content ? 'withheld' ORDER BY id))
       WHERE is_heard('webhook')`,
      [player.id, at, JSON.stringify(entry)],
    );
  });
}
