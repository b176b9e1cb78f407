import { useEffect, useState, type ReactNode } from 'react';
import type { OrdersReport } from '../../../orders/import-orders.ts';
import { send, type Failure } from '../client.ts';
import { Refusal, Tallies } from '../codes/Preview.tsx';
import { FileDrop } from '../FileDrop.tsx';
import { count, money, plural } from '../formats.ts';
import { useSession } from '../session.ts';

/** A file, with the answers to what the import has asked about it. */
interface Draft {
  file: File;
  answers: string[][];
}

async function upload(
  key: string,
  { file, answers }: Draft,
  more: string[],
): Promise<OrdersReport> {
  return (await send(key, `import-orders?${new URLSearchParams([...answers, more])}`, file)).json();
}

const listed = (amounts: Record<string, string>): string =>
  Object.entries(amounts)
    .map(([currency, amount]) => money(amount, currency))
    .join(' and ');

function Preview({ report }: { report: OrdersReport }): ReactNode {
  const { matched, known, paid, revenue, discount, columns, warnings } = report;
  return (
    <>
      <div className={`notice ${matched > 0 ? 'good' : ''}`}>
        <strong>
          {count(matched)} of {plural(report.listed, 'order')} used a voucher
        </strong>
        {paid > 0 && (
          <p>
            {count(paid)} paid: {listed(revenue)} of revenue, after {listed(discount)} of discounts.
          </p>
        )}
        {known > 0 && <p>{count(known)} here already. No order counts twice.</p>}
      </div>
      <p className="quiet">
        Read from the columns{' '}
        {Object.values(columns)
          .map((name) => `“${name}”`)
          .join(', ')}
        .
      </p>
      {warnings.map((warning) => (
        <p key={warning} className="notice warn">
          {warning}
        </p>
      ))}
      <Tallies title="Recorded, but not counted" tallies={report.notCounted} />
      <Tallies title="Orders left out" tallies={report.leftOut} />
    </>
  );
}

export function OrderUpload(): ReactNode {
  const { key, tell } = useSession();
  const [draft, setDraft] = useState<Draft>();
  const [{ report, failure }, setOutcome] = useState<{ report?: OrdersReport; failure?: Failure }>(
    {},
  );
  const [isImporting, setImporting] = useState(false);

  useEffect(() => {
    let isCurrent = true;
    const show: typeof setOutcome = (outcome) => isCurrent && setOutcome(outcome);
    show({});
    if (draft)
      upload(key, draft, ['dryRun', 'true']).then(
        (report) => show({ report }),
        (failure) => show({ failure }),
      );
    return () => void (isCurrent = false);
  }, [key, draft]);

  async function confirm(draft: Draft): Promise<void> {
    setImporting(true);
    try {
      const { matched } = await upload(key, draft, ['name', draft.file.name]);
      setDraft(undefined);
      tell(`${plural(matched, 'order')} recorded.`);
    } catch (error) {
      setOutcome({ failure: error as Failure });
    }
    setImporting(false);
  }

  return (
    <section className="card">
      <h3>Upload an export</h3>
      <p className="quiet">
        From any shop. You see what it holds before it counts, and nothing about a customer is kept.
      </p>
      <fieldset className="stack" disabled={isImporting}>
        <FileDrop
          file={draft?.file}
          kinds="CSV or Excel"
          onChoose={(file) => setDraft({ file, answers: [] })}
        />
        <div className="stack" aria-live="polite" data-testid="preview">
          {draft && !report && !failure && <p className="notice">Reading the file…</p>}
          {draft && failure && (
            <Refusal
              failure={failure}
              onAnswer={(answer) => setDraft({ ...draft, answers: [...draft.answers, answer] })}
            />
          )}
          {report && <Preview report={report} />}
        </div>
        {draft && !!report?.matched && (
          <button className="button primary" onClick={() => confirm(draft)}>
            {isImporting ? 'Recording…' : `Record ${plural(report.matched, 'order')}`}
          </button>
        )}
      </fieldset>
    </section>
  );
}
