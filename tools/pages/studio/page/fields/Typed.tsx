import { useState, type InputHTMLAttributes, type KeyboardEvent, type ReactNode } from 'react';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import { useEditing, useValue } from '../context.ts';
import { useTyping } from './use-typing.ts';

type Box = HTMLInputElement | HTMLTextAreaElement;

interface TypedProps extends InputHTMLAttributes<Box> {
  path: KeyPath;
  /** Turns what was typed into the key's new value. By default, an empty box removes the key. */
  read?(typed: string): unknown;
  /** Takes what was typed, in place of the key. */
  onSave?(typed: string): void;
  /** Hears whether the browser could read the box, which it cannot with half a date in it. */
  onLeft?(isReadable: boolean): void;
  /** Shown in place of the key's value. */
  text?: string;
  lines?: boolean;
}

/** A box that saves when it is left, or on Enter. Escape takes back what was typed. */
export function Typed({ path, read, onSave, onLeft, text, lines, ...rest }: TypedProps): ReactNode {
  const value = useValue(path);
  const change = useEditing((state) => state.change);
  const [draft, setDraft] = useState<{ typed: string; seen: { value: unknown } }>();
  const written = text ?? (typeof value === 'object' ? JSON.stringify(value) : String(value ?? ''));
  useTyping(Boolean(draft));

  const type = (box: Box): void => setDraft({ typed: box.value, seen: draft?.seen ?? { value } });

  function putBack(box: Box): void {
    setDraft(undefined);
    // To React, half a date and no date are the same empty value.
    box.value = written;
  }

  function save(box: Box): void {
    if (!draft && !box.validity.badInput) return;
    onLeft?.(box.validity.valid);
    if (!draft || !box.validity.valid) return putBack(box);
    setDraft(undefined);
    const { typed, seen } = draft;
    if (typed === written) return;
    if (onSave) onSave(typed);
    else void change([{ path, value: read ? read(typed) : typed.trim() || undefined, seen }]);
  }

  function onKeyDown({ key, nativeEvent, currentTarget }: KeyboardEvent<Box>): void {
    // An input method uses both keys for its own list of words.
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') putBack(currentTarget);
    if (key === 'Enter' && !lines) save(currentTarget);
  }

  const Tag = lines ? 'textarea' : 'input';
  return (
    <Tag
      autoComplete="off"
      dir="auto"
      {...rest}
      value={draft?.typed ?? written}
      data-typed={Boolean(draft)}
      onChange={({ target }) => type(target)}
      onKeyUp={({ currentTarget }) => currentTarget.validity.badInput && type(currentTarget)}
      onBlur={({ target }) => save(target)}
      onKeyDown={onKeyDown}
    />
  );
}
