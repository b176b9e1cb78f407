import type { ReactNode } from 'react';
import type { ExportTable } from '../../../orders/exports/table.ts';
import type { OrdersReport } from '../../../orders/import-report.ts';
import type { Failure } from '../client.ts';
import { Refusal, Tallies } from '../codes/Preview.tsx';
import { MEANINGS, Meanings } from './Meanings.tsx';
import { inWords, Sum } from './Sum.tsx';

export interface Outcome {
  report?: OrdersReport;
  failure?: Failure;
}

type OnAnswer = (...answers: string[][]) => void;

function Report({ report, onAnswer }: { report: OrdersReport; onAnswer: OnAnswer }): ReactNode {
  const { warnings, totals, remembered } = report;
  const isOnce = totals?.read === 'once';
  return (
    <>
      <Sum report={report} />
      {warnings.map((warning) => (
        <p key={warning} className="notice warn">
          {warning}
        </p>
      ))}
      {totals && (
        <button
          className="button choice"
          onClick={() => onAnswer(['totals', isOnce ? 'added' : 'once'])}
        >
          {isOnce ? 'Add up the rows' : 'Take each total once'} instead: {inWords(totals.otherwise)}
        </button>
      )}
      {remembered && (
        <p className="notice">Answers from an earlier upload with these headings are used.</p>
      )}
      <Tallies title="Counted, but worth a look" tallies={report.noted} />
      <Tallies title="Recorded, but not counted" tallies={report.notCounted} />
      <Tallies title="Orders left out" tallies={report.leftOut} />
    </>
  );
}

/** An export's sum, or the question that it depends on, beside how the file is read. */
export function OrderPreview({
  outcome: { report, failure },
  onAnswer,
  children,
}: {
  outcome: Outcome;
  onAnswer: OnAnswer;
  /** Goes below the sum. */
  children: ReactNode;
}): ReactNode {
  const table = report?.table ?? (failure?.ask as { table?: ExportTable } | undefined)?.table;
  const isMarked = ['column', 'means'].includes(failure?.ask?.option ?? '');
  // In one form for all columns, so that the last answer stands.
  const choose = ([option = '', value = '']: string[]): void =>
    onAnswer(option in MEANINGS ? ['column', `${value}=${option}`] : [option, value]);
  return (
    <div className="columns spaced top-aligned">
      <div className="stack result" aria-live="polite">
        {report && <Report report={report} onAnswer={onAnswer} />}
        {isMarked && (
          <p className="notice warn">
            <strong>The revenue depends on your answers.</strong> Choose a meaning for each marked
            row.
          </p>
        )}
        {failure && !isMarked && <Refusal failure={failure} onAnswer={choose} />}
        {children}
      </div>
      <div className="stack">{table && <Meanings table={table} onAnswer={onAnswer} />}</div>
    </div>
  );
}
