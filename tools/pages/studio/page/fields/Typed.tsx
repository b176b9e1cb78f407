import { useState, type InputHTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import { useEditing, useValue } from '../context.ts';

type Box = HTMLInputElement | HTMLTextAreaElement;

interface TypedProps extends InputHTMLAttributes<Box> {
  path: KeyPath;
  /** Turns what was typed into the key's new value. By default, an empty box removes the key. */
  read?(typed: string): unknown;
  /** Shown in place of the key's value. */
  text?: string;
  lines?: boolean;
}

/** A box that saves when it is left, or on Enter. Escape takes back what was typed. */
export function Typed({ path, read, text, lines, ...rest }: TypedProps): ReactNode {
  const value = useValue(path);
  const change = useEditing((state) => state.change);
  const [draft, setDraft] = useState<{ typed: string; seen: { value: unknown } }>();
  const written = text ?? (typeof value === 'object' ? JSON.stringify(value) : String(value ?? ''));

  function save(): void {
    setDraft(undefined);
    if (!draft || draft.typed === written) return;
    const { typed, seen } = draft;
    void change([{ path, value: read ? read(typed) : typed.trim() || undefined, seen }]);
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    // An input method uses both keys for its own list of words.
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') setDraft(undefined);
    if (key === 'Enter' && !lines) save();
  }

  const Tag = lines ? 'textarea' : 'input';
  return (
    <Tag
      autoComplete="off"
      dir="auto"
      {...rest}
      value={draft?.typed ?? written}
      data-typed={Boolean(draft)}
      onChange={({ target }) => setDraft({ typed: target.value, seen: draft?.seen ?? { value } })}
      onBlur={save}
      onKeyDown={onKeyDown}
    />
  );
}
