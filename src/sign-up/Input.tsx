import type { InputHTMLAttributes, ReactNode } from 'react';
import { useWording } from '../components/services.ts';
import type { Field } from './entry.ts';

const KINDS: Record<Field, InputHTMLAttributes<HTMLInputElement>> = {
  // Not type="email", which rewrites an international domain in some browsers.
  email: { inputMode: 'email', autoComplete: 'email', autoCapitalize: 'none', dir: 'ltr' },
  name: { autoComplete: 'name', autoCapitalize: 'words' },
  phone: { type: 'tel', autoComplete: 'tel', dir: 'ltr' },
};

export interface InputProps {
  field: Field;
  required: boolean;
  /** What it holds at first. After that the browser has it, so autofill needs no events. */
  draft: string | undefined;
  isWrong: boolean;
}

export function Input({ field, required, draft, isWrong }: InputProps): ReactNode {
  const { t } = useWording();
  const id = `sign-up-${field}`;
  return (
    <div className="sign-up-field">
      <label htmlFor={id}>
        {t(`signUp.${field}`)} {!required && <small>{t('signUp.optional')}</small>}
      </label>
      <input
        type="text"
        {...KINDS[field]}
        id={id}
        name={field}
        className="selectable"
        data-testid={id}
        defaultValue={draft}
        required={required}
        autoCorrect="off"
        spellCheck={false}
        aria-invalid={isWrong}
        aria-describedby={isWrong ? `${id}-fault` : undefined}
      />
      {isWrong ? (
        <p id={`${id}-fault`} className="sign-up-fault" role="alert">
          {t(`signUp.${field}Wrong`)}
        </p>
      ) : (
        // Keeps the fault's cell when the fields stand side by side.
        <span />
      )}
    </div>
  );
}
