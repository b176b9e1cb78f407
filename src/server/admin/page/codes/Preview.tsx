import { useState, type ReactNode } from 'react';
import type { Choice } from '../../../../shop-files/tables/cells.ts';
import type { ImportReport, Tally } from '../../../codes/report.ts';
import type { Failure } from '../client.ts';
import { count, plural } from '../formats.ts';
import { Icon } from '../Icon.tsx';

const VERBS: Partial<Record<string, string>> = { from: 'Move', ignore: 'Ignore', means: 'Count' };
const MOST_BUTTONS = 12;

export function Tallies({ title, tallies }: { title: string; tallies: Tally[] }): ReactNode {
  if (tallies.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      {tallies.map(({ reason, count: rows, examples }) => (
        <details key={reason}>
          <summary>
            <span className="grow">{reason}</span>
            <b>{count(rows)}</b>
            <Icon name="down" />
          </summary>
          <p className="lines quiet">
            {examples.join('\n')}
            {rows > examples.length && `\nand ${count(rows - examples.length)} more`}
          </p>
        </details>
      ))}
    </div>
  );
}

/** What an import would do. */
export function Preview({ report }: { report: ImportReport }): ReactNode {
  const { added, source, samples, leftOut, noted, warnings } = report;
  return (
    <>
      <div className={`notice ${added > 0 ? 'good' : ''}`}>
        <p>
          <strong>{added > 0 ? plural(added, 'new code') : 'No new codes'}</strong> in {source}
        </p>
        <ul className="samples">
          {samples.map((code) => (
            <li key={code}>
              <code>{code}</code>
            </li>
          ))}
        </ul>
      </div>
      {warnings.map((warning) => (
        <p key={warning} className="notice warn">
          {warning}
        </p>
      ))}
      <Tallies title="Included, but worth a look" tallies={noted} />
      <Tallies title="Rows left out" tallies={leftOut} />
    </>
  );
}

function LongChoice({
  choices,
  onChoose,
}: {
  choices: Choice[];
  onChoose(value: string): void;
}): ReactNode {
  const [chosen, setChosen] = useState(choices[0]?.value ?? '');
  return (
    <div className="search">
      <label className="field grow">
        Your answer
        <select value={chosen} onChange={({ target }) => setChosen(target.value)}>
          {choices.map(({ value, label }) => (
            <option key={label} value={value}>
              {label}
            </option>
          ))}
        </select>
        <Icon name="down" />
      </label>
      <button className="button" onClick={() => onChoose(chosen)}>
        Go on
      </button>
    </div>
  );
}

/** Why a file cannot be imported, with the answers that would settle a doubt. */
export function Refusal({
  failure,
  onAnswer,
}: {
  failure: Failure;
  onAnswer(answer: string[]): void;
}): ReactNode {
  const { message, status, ask } = failure;
  const isRefused = status >= 400 && status < 500;
  return (
    <>
      <div className={`notice ${ask?.choices.length ? 'warn' : 'bad'}`}>
        <strong>
          {isRefused
            ? 'Nothing was imported'
            : 'There was no answer. It is safe to choose the file again.'}
        </strong>
        <p className="lines">{message}</p>
      </div>
      {ask && ask.choices.length > MOST_BUTTONS ? (
        <LongChoice choices={ask.choices} onChoose={(value) => onAnswer([ask.option, value])} />
      ) : (
        ask?.choices.map(({ value, label }) => (
          <button
            key={label}
            className="button choice"
            onClick={() => onAnswer([ask.option, value])}
          >
            {label.startsWith('"') ? label : `${VERBS[ask.option] ?? 'Use'} ${label}`}
          </button>
        ))
      )}
    </>
  );
}
