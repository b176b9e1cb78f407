import { z } from 'zod';
import { queryValue, type Database, type Sql } from '../database/database.ts';
import { signUpRequest } from '../players/sign-ups/sign-up.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import { textCell } from './export-winners.ts';

const LATEST_SHOWN = 50;
const PAGE_SIZE = 5000;
const HEADINGS = 'signed_up_at_utc,player,email,name,phone,consent,consent_text,language';

/** A row of sign_ups, in the shape of `storedSignUp`. */
export const SIGN_UP_JSON = `entry || jsonb_build_object('player', player, 'at', at)`;
export const storedSignUp = signUpRequest.extend({ player: z.string(), at: z.int() });
export type StoredSignUp = z.infer<typeof storedSignUp>;

export const signUpSummary = z.object({
  asked: z.boolean().describe('Whether the campaign has the form'),
  total: z.int(),
  consenting: z.int(),
  latest: z.array(storedSignUp),
});
export type SignUpSummary = z.infer<typeof signUpSummary>;

export function readSignUps(sql: Sql): Promise<Omit<SignUpSummary, 'asked'>> {
  return queryValue(
    sql,
    `SELECT json_build_object(
       'total', count(*), 'consenting', count(*) FILTER (WHERE entry->'consent' = 'true'),
       'latest', ARRAY(SELECT ${SIGN_UP_JSON} FROM sign_ups ORDER BY id DESC LIMIT ${LATEST_SHOWN}))
     FROM sign_ups`,
  );
}

function lineOf(row: StoredSignUp): string {
  const { at, player, email, name = '', phone = '', consent, consentText, language } = row;
  const texts = [player, email, name, phone, consent ? 'yes' : 'no', consentText, language];
  return `${new Date(at).toISOString()},${texts.map(textCell).join()}\r\n`;
}

/** Writes every sign-up, oldest first, as CSV, and records that. Returns how many there were. */
export function exportSignUps(
  database: Database,
  actor: Actor,
  write: (text: string) => Promise<unknown>,
): Promise<number> {
  return database.transaction(async (sql) => {
    await sql.exec(
      `DECLARE entries CURSOR FOR SELECT ${SIGN_UP_JSON} AS entry FROM sign_ups ORDER BY id`,
    );
    // Without the byte-order mark, Excel does not read UTF-8.
    await write(`\uFEFF${HEADINGS}\r\n`);
    let count = 0;
    for (;;) {
      const page = await sql.query<{ entry: StoredSignUp }>(`FETCH ${PAGE_SIZE} FROM entries`);
      if (page.length === 0) break;
      count += page.length;
      await write(page.map(({ entry }) => lineOf(entry)).join(''));
    }
    await recordAction(sql, actor, 'export-sign-ups', '', `Rows: ${count.toLocaleString('en')}`);
    return count;
  });
}
