import { useEffect, useState, type ReactNode } from 'react';
import type { OrdersReport } from '../../../orders/import-report.ts';
import { send, type Failure } from '../client.ts';
import { FileDrop } from '../FileDrop.tsx';
import { count, plural } from '../formats.ts';
import { useSession } from '../session.ts';
import { FILE_PATIENCE_MS, useAction } from '../use-action.ts';
import { OrderPreview, type Outcome } from './OrderPreview.tsx';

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
  const query = new URLSearchParams();
  for (const [option = '', value = ''] of [...answers, more])
    query[option === 'column' || option === 'means' ? 'append' : 'set'](option, value);
  return (await send(key, `import-orders?${query}`, file)).json();
}

export function OrderUpload(): ReactNode {
  const { key } = useSession();
  const [draft, setDraft] = useState<Draft>();
  // The last preview stays while the next is read, so that the control in use keeps its place and focus.
  const [shown, setShown] = useState<Outcome & { draft: Draft }>();
  const isStale = shown?.draft !== draft;

  useEffect(() => {
    let isCurrent = true;
    if (draft)
      upload(key, draft, ['dryRun', 'true']).then(
        (report) => isCurrent && setShown({ draft, report }),
        (failure) => isCurrent && setShown({ draft, failure }),
      );
    return () => void (isCurrent = false);
  }, [key, draft]);

  const { isPending, button } = useAction(async () => {
    if (!draft || isStale) return undefined;
    try {
      const { matched, known } = await upload(key, draft, ['name', draft.file.name]);
      setDraft(undefined);
      return `${plural(matched, 'order')} recorded${known > 0 ? `, ${known < matched ? count(matched - known) : 'none'} of them new` : ''}.`;
    } catch (error) {
      setShown({ draft, failure: error as Failure });
      return undefined;
    }
  }, FILE_PATIENCE_MS);
  const matched = shown?.report?.matched;

  return (
    <section className="card">
      <h3>Upload an export</h3>
      <p className="quiet">
        From any shop. You see what it holds before it counts, and nothing about a customer is kept.
      </p>
      <fieldset className="stack" disabled={isPending}>
        <FileDrop
          file={draft?.file}
          kinds="CSV or Excel"
          onChoose={(file) => setDraft({ file, answers: [] })}
        />
        <div className="stack" aria-busy={!!draft && isStale} data-testid="preview">
          {draft && shown?.draft.file !== draft.file && (
            <p className="notice" role="status">
              Reading the file…
            </p>
          )}
          {draft && shown?.draft.file === draft.file && (
            <OrderPreview
              outcome={shown}
              onAnswer={(...more) => setDraft({ ...draft, answers: [...draft.answers, ...more] })}
            >
              {!!matched && (
                <button className="button primary" {...button} disabled={isStale}>
                  {isPending ? 'Recording…' : `Record ${plural(matched, 'order')}`}
                </button>
              )}
              {(draft.answers.some(([option]) => option !== 'fresh') ||
                shown.report?.remembered) && (
                <button
                  className="link"
                  onClick={() => setDraft({ ...draft, answers: [['fresh', 'true']] })}
                >
                  Answer again
                </button>
              )}
            </OrderPreview>
          )}
        </div>
      </fieldset>
    </section>
  );
}
