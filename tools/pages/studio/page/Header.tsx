import { useEffect, useState, type ReactNode } from 'react';
import { localize } from '../../../../src/campaign/language.ts';
import { useEditing, useLanguages, useStores } from './context.ts';
import { Icon } from './Icon.tsx';

const TOAST_MS = 7000;

function Toast(): ReactNode {
  const notice = useEditing((state) => state.notice);
  const [gone, setGone] = useState<object>();
  useEffect(() => {
    const timer = setTimeout(() => setGone(notice), TOAST_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="toast" role="status">
      {notice && notice !== gone && <p>{notice.text}</p>}
    </div>
  );
}

/** Undo by the keyboard, and a word before leaving with something unsaved. */
function useSafetyNets(): void {
  const { editing } = useStores();
  useEffect(() => {
    const isTyping = (): boolean => Boolean(document.querySelector('[data-typed="true"]'));
    const leaving = new AbortController();
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || !/^[zy]$/.test(key) || isTyping()) return;
      event.preventDefault();
      editing.getState()[key === 'y' || event.shiftKey ? 'redo' : 'undo']();
    };
    const onLeave = (event: Event): void => {
      const { held, isBusy } = editing.getState();
      if (held.length > 0 || isBusy || isTyping()) event.preventDefault();
    };
    addEventListener('keydown', onKey, leaving);
    addEventListener('beforeunload', onLeave, leaving);
    return () => leaving.abort();
  }, [editing]);
}

export function Header(): ReactNode {
  const { project, held, clashes, isBusy, undo, redo } = useEditing((state) => state);
  const [language] = useLanguages();
  const unsaved = held.length + clashes.length;
  const [tone, words] = isBusy
    ? ['', 'Saving…']
    : unsaved > 0
      ? ['warn', `${unsaved} ${unsaved === 1 ? 'change' : 'changes'} not saved`]
      : ['good', 'Saved'];
  useSafetyNets();
  return (
    <header className="bar">
      <h1>Campaign studio</h1>
      <p className="quiet grow">{localize(project.campaign?.title, language)}</p>
      <span className={`pill dot ${tone}`} role="status" data-testid="saved">
        {words}
      </span>
      <button className="button" disabled={!project.canUndo && held.length === 0} onClick={undo}>
        <Icon name="undo" />
        Undo
      </button>
      <button className="button" disabled={!project.canRedo} onClick={redo}>
        <Icon name="redo" />
        Redo
      </button>
      <Toast />
    </header>
  );
}
