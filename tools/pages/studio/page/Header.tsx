import { useEffect, useState, type ReactNode } from 'react';
import { localize } from '../../../../src/campaign/language.ts';
import { useEditing, useLanguages, useStores } from './context.ts';
import type { EditingState } from './editing.ts';
import { Icon } from './Icon.tsx';
import { leaveField } from './view.ts';

const TOAST_MS = 7000;
const RETRY_MS = 2000;
const STATUSES: Record<EditingState['status'], [tone: string, words: string]> = {
  saved: ['good', 'Saved'],
  saving: ['', 'Saving…'],
  typing: ['', 'Editing'],
  refused: ['warn', 'not saved'],
  offline: ['warn', 'Will be saved when “npm start” runs again'],
};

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

/** Undo by the keyboard, a word before leaving with something unsaved, and new tries to save it. */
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
      leaveField();
      // What waits for the dev server is kept in the browser.
      if (/^(saving|refused)$/.test(editing.getState().status)) event.preventDefault();
    };
    addEventListener('keydown', onKey, leaving);
    addEventListener('beforeunload', onLeave, leaving);
    const retries = setInterval(() => {
      const { status, refresh } = editing.getState();
      if (status === 'offline') refresh();
    }, RETRY_MS);
    return () => {
      leaving.abort();
      clearInterval(retries);
    };
  }, [editing]);
}

export function Header(): ReactNode {
  const { project, held, clashes, status, canUndo, canRedo, undo, redo } = useEditing(
    (state) => state,
  );
  const [language] = useLanguages();
  const unsaved = held.length + clashes.length;
  const [tone, words] = STATUSES[status];
  useSafetyNets();
  return (
    <header className="bar">
      <h1>Campaign studio</h1>
      <p className="quiet grow">{localize(project.campaign?.title, language)}</p>
      <span className={`pill dot ${tone}`} role="status" data-testid="saved">
        {status === 'refused' && `${unsaved} ${unsaved === 1 ? 'change' : 'changes'} `}
        {words}
      </span>
      <button className="button" disabled={!canUndo} onClick={undo}>
        <Icon name="undo" />
        Undo
      </button>
      <button className="button" disabled={!canRedo} onClick={redo}>
        <Icon name="redo" />
        Redo
      </button>
      <Toast />
    </header>
  );
}
