import { useEffect } from 'react';
import { useEditing } from '../context.ts';

/** Keeps the header from saying "Saved" while a control shows what is no change yet. */
export function useTyping(isTyping: boolean): void {
  const beginTyping = useEditing((state) => state.beginTyping);
  useEffect(() => (isTyping ? beginTyping() : undefined), [isTyping, beginTyping]);
}
