import type { Voucher } from '../../rewards/rewards.ts';
import type { Database } from '../database/database.ts';
import { recordAction, type Actor } from '../operator/actions.ts';

const PAGE_SIZE = 5000;
const HEADINGS = [
  'day',
  'won_at_utc',
  'player',
  'game',
  'score',
  'prize',
  'code',
  'email',
  'withheld',
];
/** What a spreadsheet would run as a formula, or might read as a number or a date. */
const NOT_KEPT_AS_TEXT = /^\s*[=+\-@'＝＋－＠]|^[\d.,:/%E+-]+$/i;

interface Winner {
  day: string;
  player: string;
  game: string;
  score: string;
  email: string;
  content: Voucher & { withheld?: true };
}

/** Quotes text for CSV, behind an apostrophe if a spreadsheet would not leave it as it is. */
export function textCell(text: string): string {
  return `"${NOT_KEPT_AS_TEXT.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/** Writes every voucher issued, oldest first, as CSV, and records that. Returns how many there were. */
export function exportWinners(
  database: Database,
  actor: Actor,
  write: (text: string) => Promise<unknown>,
): Promise<number> {
  return database.transaction(async (sql) => {
    await sql.exec(`
      DECLARE winners CURSOR FOR
      SELECT day, vouchers.player, coalesce(game, '') AS game, coalesce(score::text, '') AS score, content,
        coalesce((
          SELECT entry->>'email' FROM sign_ups
          WHERE player = coalesce((SELECT player FROM logins WHERE guest = vouchers.player), vouchers.player)
          ORDER BY id LIMIT 1), '') AS email
      FROM vouchers LEFT JOIN runs ON runs.player = vouchers.player AND runs.key = cause
      ORDER BY vouchers.id`);
    // Without the byte-order mark, Excel does not read UTF-8.
    await write(`\uFEFF${HEADINGS.join()}\r\n`);
    for (let count = 0; ;) {
      const page = await sql.query<Winner>(`FETCH ${PAGE_SIZE} FROM winners`);
      if (page.length === 0) {
        await recordAction(sql, actor, 'export', '', `Vouchers: ${count.toLocaleString('en')}`);
        return count;
      }
      count += page.length;
      const lines = page.map(({ day, player, game, score, email, content }) => {
        const { wonAt, prize, code, withheld } = content;
        const texts = [prize, code, email, withheld ? 'yes' : 'no'].map(textCell);
        const at = new Date(wonAt).toISOString();
        return `${[day, at, textCell(player), textCell(game), score, ...texts].join()}\r\n`;
      });
      await write(lines.join(''));
    }
  });
}
