import { useEffect, useState, type ReactNode } from 'react';
import type { ImportReport } from '../../../codes/report.ts';
import { send, type Failure } from '../client.ts';
import { FileDrop } from '../FileDrop.tsx';
import { plural } from '../formats.ts';
import { Icon } from '../Icon.tsx';
import { useSession } from '../session.ts';
import { FILE_PATIENCE_MS, unchanged, useAction } from '../use-action.ts';
import { Preview, Refusal } from './Preview.tsx';

/** A file, with the answers to what the import has asked about it. */
interface Draft {
  file: File;
  prize: string;
  answers: string[][];
}

async function upload(
  key: string,
  { file, prize, answers }: Draft,
  more: string[],
): Promise<ImportReport> {
  const query = new URLSearchParams([['prize', prize], ...answers, more]);
  return (await send(key, `import?${query}`, file)).json();
}

export function Upload(): ReactNode {
  const { key, figures } = useSession();
  const takers = Object.entries(figures.prizes).filter(([, { uniqueCodes }]) => uniqueCodes);
  // With several prizes none is chosen, so that codes do not go to the first by oversight.
  const [prize, setPrize] = useState(takers.length === 1 ? (takers[0]?.[0] ?? '') : '');
  const [file, setFile] = useState<File>();
  const [answers, setAnswers] = useState<string[][]>([]);
  const [name, setName] = useState('');
  const [outcome, setOutcome] = useState<{ report?: ImportReport; failure?: Failure }>({});
  const { report, failure } = outcome;

  useEffect(() => {
    let isCurrent = true;
    setOutcome({});
    if (!file || !prize) return undefined;
    upload(key, { file, prize, answers }, ['dryRun', 'true']).then(
      (report) => isCurrent && setOutcome({ report }),
      (failure) => isCurrent && setOutcome({ failure }),
    );
    return () => void (isCurrent = false);
  }, [key, file, prize, answers]);

  function choose(chosen: File): void {
    setFile(chosen);
    setName(chosen.name);
    setAnswers([]);
  }

  const { isPending, button } = useAction(async () => {
    if (!file) return undefined;
    try {
      const { added } = await upload(key, { file, prize, answers }, [
        'batch',
        name.trim() || file.name,
      ]);
      setFile(undefined);
      return added > 0
        ? `${plural(added, 'code')} added to ${figures.prizes[prize]?.name}.`
        : unchanged('These codes were imported already.');
    } catch (error) {
      setOutcome({ failure: error as Failure });
      return undefined;
    }
  }, FILE_PATIENCE_MS);

  return (
    <section className="card">
      <h2>Add codes</h2>
      <p className="quiet">You see what a file holds before anything is imported.</p>
      {takers.length === 0 && (
        <p className="empty">
          Every prize has one shared code. To import codes, set uniqueCodes in campaign.json.
        </p>
      )}
      <fieldset className="stack" hidden={takers.length === 0} disabled={isPending}>
        <label className="field">
          Prize
          <select value={prize} onChange={({ target }) => setPrize(target.value)}>
            <option value="" disabled>
              Choose a prize
            </option>
            {takers.map(([id, stock]) => (
              <option key={id} value={id}>
                {stock.name} ({id})
              </option>
            ))}
          </select>
          <Icon name="down" />
        </label>
        <FileDrop file={file} kinds="CSV, Excel or plain text" onChoose={choose} />
        <div className="stack" aria-live="polite" data-testid="preview">
          {file && !report && !failure && (
            <p className="notice">
              {prize ? 'Reading the file…' : 'Now choose the prize that these codes are for.'}
            </p>
          )}
          {failure && (
            <Refusal failure={failure} onAnswer={(answer) => setAnswers([...answers, answer])} />
          )}
          {report && <Preview report={report} />}
        </div>
        {report?.batch && (
          <>
            <label className="field">
              Name of this batch
              <input
                value={name}
                maxLength={100}
                onChange={({ target }) => setName(target.value)}
              />
            </label>
            <button className="button primary" {...button}>
              {isPending ? 'Importing…' : `Import ${plural(report.added, 'code')}`}
            </button>
          </>
        )}
      </fieldset>
    </section>
  );
}
