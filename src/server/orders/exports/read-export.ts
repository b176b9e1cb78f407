import type { Campaign } from '../../../campaign/campaign.ts';
import { ImportError } from '../../../shop-files/tables/cells.ts';
import { openSheets } from '../../../shop-files/tables/open-sheets.ts';
import { CODE_HINTS } from '../../codes/table-hints.ts';
import { applyAnswers, columnsOf, findLayout, requireColumns, rowsBelow } from './columns.ts';
import { keepWidth, type FindCodes } from './group-rows.ts';
import { ROLES, type Role } from './headings.ts';
import { keyOf, mergeAnswers, type Memory } from './memory.ts';
import type { Answers } from './options.ts';
import { readOrders, type ReadOrders } from './read-orders.ts';
import { refuseLongText } from './row-limit.ts';
import { findCodeColumns } from './suspects.ts';
import { questionOf, tableOf, type ExportTable, type Findings } from './table.ts';

export interface OrderExport extends ReadOrders {
  /** By role, the heading of the first column that was read. */
  columns: Partial<Record<Role, string>>;
  table: ExportTable;
  /** The earlier answers that were taken. */
  remembered?: string;
  /** What to remember if the file is imported. */
  memory: [key: string, Memory];
}

const listed = (answers: Answers): string =>
  Object.entries(answers)
    .flatMap(([option, values]) => [values ?? []].flat().map((value) => `${option}=${value}`))
    .join(', ');

/** Reads an export. Where the sum is in doubt it throws a question, whose `ask` has the `table` too. */
export async function readExport(
  file: string,
  campaign: Campaign,
  given: Answers,
  findCodes: FindCodes,
  recall?: (key: string) => Promise<Memory | undefined>,
): Promise<OrderExport> {
  const { sheets, close } = await openSheets(file, { ...CODE_HINTS, clean: keepWidth });
  let findings: Findings | undefined;
  try {
    if (sheets[0]?.delimiter) await refuseLongText(file);
    const layout = findLayout(sheets, given);
    const rows = rowsBelow(layout);
    findings = { layout, rows, suspects: new Map(), words: [] };
    const key = keyOf(layout);
    const { answers: earlier = {}, seen: marks = [] } =
      (!given.fresh && (await recall?.(key))) || {};
    applyAnswers(layout, earlier, 'earlier');
    applyAnswers(layout, given, 'now');
    if (columnsOf(layout, 'code').length === 0) {
      const [found, another] = (await findCodeColumns(layout, rows, findCodes)).keys();
      if (found && !another) found.meaning = 'code';
    }
    requireColumns(layout);
    const seen = new Map(marks);
    const read = await readOrders(findings, campaign, [given, earlier], findCodes, seen);
    const question = questionOf(findings);
    if (question) throw question;
    return {
      ...read,
      columns: Object.fromEntries(ROLES.map((role) => [role, columnsOf(layout, role)[0]?.name])),
      table: tableOf(findings),
      remembered: listed(earlier) || undefined,
      memory: [key, { answers: mergeAnswers(layout, earlier, given), seen: [...seen] }],
    };
  } catch (error) {
    if (error instanceof ImportError && error.ask && findings)
      Object.assign(error.ask, { table: tableOf(findings) });
    throw error;
  } finally {
    close();
  }
}
