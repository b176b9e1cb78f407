import type { Database, Sql } from '../database/database.ts';
import { recordAction, type Actor } from '../operator/actions.ts';
import { planBatch, takeTurn } from './batches.ts';
import { ImportError, type Choice } from '../../shop-files/tables/cells.ts';
import { createIntake } from './intake.ts';
import type { Finding } from './read-codes.ts';
import { count, listRows, type ImportReport, type Tally } from './report.ts';

export interface ImportOptions {
  prize: string;
  /** A number is added if another batch has this name. */
  batch: string;
  actor: Actor;
  dryRun?: boolean;
  /** The prize whose withdrawn codes may move to this one. */
  from?: string;
  onProgress?(codes: number): void;
}

function refuse(
  faults: Tally[],
  ignorable: Choice[],
  read: number,
  { leftOut }: ImportReport,
): void {
  if (faults[0]) {
    const ask =
      ignorable.length > 0 ? { option: 'ignore' as const, choices: ignorable } : undefined;
    throw new ImportError(`Correct these rows:${listRows(faults[0])}`, ask);
  }
  if (read > 0) return;
  const reasons = leftOut.map((it) => `\n  ${it.reason}: ${it.count}`);
  throw new ImportError(`The file holds no codes that can be used.${reasons.join('')}`);
}

async function load(
  sql: Sql,
  pages: AsyncIterable<Finding[]>,
  options: ImportOptions,
): Promise<ImportReport> {
  const { prize, actor, dryRun = false, onProgress } = options;
  const { name, number } = await planBatch(sql, prize, options.batch);
  const report: ImportReport = {
    dryRun,
    source: '',
    batch: null,
    added: 0,
    samples: [],
    leftOut: [],
    noted: [],
    warnings: [],
  };
  const faults: Tally[] = [];
  const ignorable = new Map<string, Choice>();
  const intake = createIntake(sql, { prize, batch: number, from: options.from }, report, faults);

  let read = 0;
  try {
    for await (const page of pages) {
      for (const found of page) {
        if ('code' in found) {
          read++;
          if (!intake.add(found)) continue;
          await intake.send();
          onProgress?.(read);
        } else if ('leftOut' in found) count(report.leftOut, found.leftOut, found.row, found.text);
        else if ('source' in found) report.source = found.source;
        else if ('warning' in found) report.warnings.push(found.warning);
        else {
          count(faults, '', found.row, found.fault);
          if (found.ignorable) ignorable.set(found.ignorable.value, found.ignorable);
        }
      }
    }
    await intake.send();
  } finally {
    await intake.settled();
  }

  refuse(faults, [...ignorable.values()], read, report);
  if (report.added === 0) return report;
  if (!dryRun) {
    await sql.query('INSERT INTO batches VALUES ($1, $2, $3, $4)', [prize, number, name, actor.at]);
    await recordAction(
      sql,
      actor,
      'import',
      name,
      `Codes for ${prize}: ${report.added.toLocaleString('en')}`,
    );
    await sql.exec('ANALYZE codes');
  }
  return { ...report, batch: name };
}

/**
 * Adds codes to a prize as one batch: all of them or, if any row is at fault, none. It is safe to
 * repeat. A dry run gives the same report, and only reads.
 */
export function importCodes(
  database: Database,
  pages: AsyncIterable<Finding[]>,
  options: ImportOptions,
): Promise<ImportReport> {
  if (options.dryRun) return load(database, pages, options);
  return database.transaction(async (sql) => {
    await takeTurn(sql);
    return load(sql, pages, options);
  });
}
