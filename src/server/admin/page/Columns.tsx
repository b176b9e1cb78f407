import { useState, type ReactNode } from 'react';
import { Icon } from './Icon.tsx';
import './styles/columns.css';

export interface Column {
  heading: string;
  /** A few of its values. */
  samples: string[];
  /** A key of `meanings`. Absent while nobody knows. */
  meaning?: string;
  /** Why it needs an answer, if it does. */
  question?: string;
}

interface Props {
  /** Names the list for screen readers. */
  label: string;
  columns: Column[];
  /** What a column can mean, with the words that show each meaning. */
  meanings: Record<string, string>;
  /** Columns with this meaning are hidden until the user asks for them. */
  unused?: string;
  onChange(index: number, meaning: string): void;
}

/** A file's columns, each with a few values and a meaning that the user can change. It makes no request. */
export function Columns({ label, columns, meanings, unused, onChange }: Props): ReactNode {
  const [isWhole, setWhole] = useState(false);
  // A column that was just changed stays in sight.
  const [changed, setChanged] = useState<number[]>([]);
  const isMinor = ({ meaning, question }: Column, index: number): boolean =>
    unused !== undefined && meaning === unused && !question && !changed.includes(index);
  const minor = columns.filter(isMinor).length;

  return (
    <div className="file-columns">
      <ul aria-label={label}>
        {columns.map((column, index) => {
          const { heading, samples, meaning, question } = column;
          if (!isWhole && isMinor(column, index)) return null;
          return (
            <li key={index} className={question ? 'asked' : undefined}>
              <div>
                <bdi className="strong">{heading}</bdi>
                <p className="quiet values">
                  {samples.map((sample, at) => (
                    <bdi key={at}>{sample}</bdi>
                  ))}
                </p>
                {question && <p className="warn">{question}</p>}
              </div>
              <div className="field">
                <select
                  aria-label={`Meaning of ${heading}`}
                  aria-invalid={Boolean(question)}
                  value={meaning ?? ''}
                  onChange={({ target }) => {
                    setChanged([...changed, index]);
                    onChange(index, target.value);
                  }}
                >
                  {meaning === undefined && (
                    <option value="" disabled>
                      Choose…
                    </option>
                  )}
                  {Object.entries(meanings).map(([value, words]) => (
                    <option key={value} value={value}>
                      {words}
                    </option>
                  ))}
                </select>
                <Icon name="down" />
              </div>
            </li>
          );
        })}
      </ul>
      {minor > 0 && (
        <button type="button" className="link" onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Hide' : 'Show'} {minor} unused {minor === 1 ? 'column' : 'columns'}
        </button>
      )}
    </div>
  );
}
