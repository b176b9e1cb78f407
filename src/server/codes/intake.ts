import { ImportError, quote } from '../../shop-files/tables/cells.ts';
import type { Sql } from '../database/database.ts';
import type { Finding } from './read-codes.ts';
import { count, DUPLICATES, type ImportReport, type Tally } from './report.ts';
import { keyOf, WITH_PIN } from './values.ts';

/** Larger chunks outlive the garbage collector's young generation, and take far more memory. */
const CHUNK_SIZE = 2000;
const SAMPLES = 5;

type Entry = Extract<Finding, { code: string }>;

interface Stored {
  code: string;
  prize: string;
  batch: number;
  withdrawn: boolean;
}

/** Compares a file's codes with each other and with those stored, and stores the new ones. */
export interface Intake {
  /** Gives true when it is time to `send`. */
  add(entry: Entry): boolean;
  /** Resolves once the chunk before is done, so that the database works while the file is read. */
  send(): Promise<void>;
  settled(): Promise<void>;
}

const pinOf = (code: string): string | undefined => code.split(WITH_PIN)[1];

/** A checkout gives a code the discount that it was made with, so it changes prize only `from` one that is named. */
async function checkMoves(sql: Sql, withdrawn: Stored[], from?: string): Promise<void> {
  const samples = new Map(withdrawn.map((it) => [`${it.batch} ${it.prize}`, it]));
  for (const { code, prize, batch } of samples.values()) {
    const [{ name = '', isMissing = false } = {}] = await sql.query<{
      name?: string;
      isMissing?: boolean;
    }>(
      `SELECT name, in_shop <> 'live' AS "isMissing"
       FROM batches LEFT JOIN made_batches USING (prize, number) WHERE prize = $1 AND number = $2`,
      [prize, batch],
    );
    if (prize === from && !isMissing) continue;
    const cause = `${code} is in the withdrawn batch ${quote(name)} of the prize ${prize}`;
    if (isMissing) throw new ImportError(`${cause}, whose codes are deleted in the shop.`);
    throw new ImportError(`${cause}. Check which discount the shop gives for it.`, {
      option: 'from',
      choices: [{ value: prize, label: `the codes that were imported for ${prize} by mistake` }],
    });
  }
}

/** What becomes of each code is counted in `report` or `faults`. */
export function createIntake(
  sql: Sql,
  { prize, batch, from }: Pick<Stored, 'prize' | 'batch'> & { from?: string },
  report: ImportReport,
  faults: Tally[],
): Intake {
  let chunk: Entry[] = [];
  let saving = Promise.resolve();
  /** By key, the codes of this file that the database does not hold. In a dry run that is all. */
  const unsaved = new Map<string, string>();

  function repeat({ row, code }: Entry, earlier: string, reason: string): void {
    if (pinOf(code) === pinOf(earlier)) count(report.leftOut, reason, row, code);
    else count(faults, '', row, `${code} repeats a card, but not its PIN`);
  }

  /** Whether to store a code, given the stored one with its key. */
  function admit(entry: Entry, old?: Stored): boolean {
    const { row, code } = entry;
    if (!old) return true;
    if (old.withdrawn && (old.prize !== prize || pinOf(old.code) !== pinOf(code))) {
      count(report.noted, `Taken from a withdrawn batch of ${old.prize}`, row, code);
      return true;
    }
    if (old.withdrawn)
      count(report.leftOut, 'Withdrawn before. Reinstate their batch to use them', row, code);
    else if (old.prize !== prize)
      count(faults, '', row, `${code} already belongs to the prize ${old.prize}`);
    else repeat(entry, old.code, old.batch === batch ? DUPLICATES : 'Imported before');
    return false;
  }

  async function save(entries: Entry[]): Promise<void> {
    const keys = entries.map(({ code }) => keyOf(code));
    const stored = await sql.query<Stored>(
      "SELECT code, prize, batch, paid IS NULL AS withdrawn FROM find_codes(string_to_array($1, ','))",
      [keys.join()],
    );
    await checkMoves(
      sql,
      stored.filter((it) => it.withdrawn && it.prize !== prize),
      from,
    );
    const byKey = new Map(stored.map((it) => [keyOf(it.code), it]));
    const [fresh, moved]: [string[], string[]] = [[], []];
    entries.forEach((entry, index) => {
      const key = keys[index] as string;
      const [twin, old] = [unsaved.get(key), byKey.get(key)];
      if (twin) return repeat(entry, twin, DUPLICATES);
      unsaved.set(key, entry.code);
      if (!admit(entry, old)) return;
      if (old) moved.push(old.code);
      if (entry.note) count(report.noted, entry.note, entry.row, entry.code);
      if (report.added++ < SAMPLES) report.samples.push(entry.code);
      fresh.push(entry.code);
    });
    if (report.dryRun) return;
    unsaved.clear();
    if (moved.length > 0)
      await sql.query("DELETE FROM codes WHERE code = ANY (string_to_array($1, ','))", [
        moved.join(),
      ]);
    await sql.query(
      "INSERT INTO codes (code, prize, batch) SELECT string_to_table($1, ','), $2, $3",
      [fresh.join(), prize, batch],
    );
  }

  return {
    add: (entry) => chunk.push(entry) === CHUNK_SIZE,
    async send() {
      await saving;
      saving = save(chunk);
      // The next wait for it throws the fault.
      saving.catch(() => {});
      chunk = [];
    },
    settled: () => saving,
  };
}
