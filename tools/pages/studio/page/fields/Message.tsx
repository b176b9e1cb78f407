import type { ReactNode } from 'react';
import { ask } from '../client.ts';
import { useAnswer, useEditing, useValue } from '../context.ts';
import { inWords } from '../form-paths.ts';
import { Notes, useControl } from './Row.tsx';
import { Typed } from './Typed.tsx';

/** A longer message gets a box of several lines. */
const MOST_IN_LINE = 48;

/** The built-in messages of the campaign's games, by key. */
export function useUsualWording(language: string): Record<string, string> {
  const parts = useEditing(
    ({ project: { campaign } }) =>
      `${Object.keys(campaign?.games ?? {})} ${Boolean(campaign?.signUp)}`,
  );
  return useAnswer(ask('wording', { language }), parts) ?? {};
}

/** One built-in message. What is typed over it goes under `messages`. */
export function Message({
  language,
  name,
  usual,
}: Record<'language' | 'name' | 'usual', string>): ReactNode {
  const path = ['messages', language, name];
  const [own, control] = [useValue(path), useControl(path)];
  return (
    <div className="row">
      <label htmlFor={control.id}>{inWords(name.replace(/^.*\./, ''))}</label>
      <Typed
        {...control}
        path={path}
        lang={language}
        text={String(own ?? usual)}
        lines={usual.length > MOST_IN_LINE}
        read={(typed) => (typed.trim() === usual ? undefined : typed.trim() || undefined)}
      />
      <Notes
        path={path}
        help={own === undefined ? undefined : `Empty it to go back to: ${usual}`}
      />
    </div>
  );
}
