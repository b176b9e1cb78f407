import { useState, type ReactNode } from 'react';
import { Columns } from '../../../../../src/server/admin/page/Columns.tsx';
import { addAnswer } from '../../../../../src/shop-files/products/answers.ts';
import {
  describeGaps,
  giveMeaning,
  MEANINGS,
  missingRole,
  type Meaning,
} from '../../../../../src/shop-files/products/meanings.ts';
import type { ProductImport } from '../../protocol.ts';

interface Props<Kind> {
  asked: ProductImport & { kind: Kind };
  isBusy: boolean;
  /** Takes answers as the command's `--with` does. */
  onAnswer(answers: string): void;
}

/** The columns of a table whose platform is not known, to correct and confirm. */
export function ColumnsQuestion({ asked, isBusy, onAnswer }: Props<'needs-columns'>): ReactNode {
  const [columns, setColumns] = useState(asked.columns);
  const missing = missingRole(columns);
  // A wide table's unused columns would not fit in the request's address.
  const answers = columns
    .filter(({ meaning }, at) => meaning !== 'unused' || asked.columns[at]?.meaning !== 'unused')
    .reduce(
      (query, { heading, meaning }) => addAnswer(query, 'column', `${heading}=${meaning}`),
      '',
    );
  return (
    <div className="row">
      <p className="notice warn" role="status">
        {asked.question}
      </p>
      <Columns
        label="The columns of the file"
        columns={columns}
        meanings={MEANINGS}
        unused={missingRole(asked.columns) || missing ? undefined : 'unused'}
        onChange={(index, meaning) => setColumns(giveMeaning(columns, index, meaning as Meaning))}
      />
      <p className="quiet">{describeGaps(columns).join(' ')}</p>
      {missing && <p className="warn">Choose the column that has the {missing}s.</p>}
      <div className="buttons">
        <button
          className="button primary"
          disabled={isBusy || Boolean(missing)}
          onClick={() => onAnswer(answers)}
        >
          Confirm the columns
        </button>
      </div>
    </div>
  );
}

/** A word, a price or a date that can be read in two ways. */
export function ChoiceQuestion({ asked, isBusy, onAnswer }: Props<'needs-answer'>): ReactNode {
  return (
    <div className="notice warn" role="status">
      {asked.question}
      <div className="buttons">
        {asked.choices.map(({ value, label }) => (
          <button
            key={value}
            className="button"
            disabled={isBusy}
            // A double click's second half would answer the next question.
            onClick={({ detail }) => detail < 2 && onAnswer(addAnswer('', asked.option, value))}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
