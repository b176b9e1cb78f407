import { useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Figures } from '../../reports/figures.ts';
import { Codes } from './codes/Codes.tsx';
import { formatsIn } from './formats.ts';
import { Header } from './Header.tsx';
import { Icon } from './Icon.tsx';
import { Overview } from './overview/Overview.tsx';
import { Players } from './players/Players.tsx';
import { Record } from './Record.tsx';
import { Sales } from './sales/Sales.tsx';
import { SessionContext, useLive, type Message } from './session.ts';
import { SignUps } from './sign-ups/SignUps.tsx';
import { WebhookNotice } from './sign-ups/Webhooks.tsx';

const TOAST_MS = 6000;
const FAILURE_TOAST_MS = 30_000;
const TABS = [
  { id: 'overview', label: 'Overview', View: Overview },
  { id: 'sales', label: 'Sales', View: Sales },
  { id: 'codes', label: 'Codes', View: Codes },
  { id: 'sign-ups', label: 'Sign-ups', View: SignUps },
  { id: 'players', label: 'Look up', View: Players },
  { id: 'record', label: 'Record', View: Record },
] as const;

function onHashChange(changed: () => void): () => void {
  addEventListener('hashchange', changed);
  return () => removeEventListener('hashchange', changed);
}

export function Dashboard({
  adminKey: key,
  signOut,
}: {
  adminKey: string;
  signOut(reason: string): void;
}): ReactNode {
  const [revision, setRevision] = useState(0);
  const [toast, setToast] = useState<Message>();
  const { data: figures, failure } = useLive<Figures>({ key, revision }, 'stats');
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const timeZone = figures?.campaign.timeZone ?? 'UTC';
  const formats = useMemo(() => formatsIn(timeZone), [timeZone]);
  const tab = TABS.find(({ id }) => hash === `#${id}`) ?? TABS[0];

  useEffect(() => {
    if (failure && (failure.status === 401 || !figures)) signOut(failure.message);
  }, [failure, figures, signOut]);
  useEffect(() => {
    const ms = toast?.tone === 'bad' ? FAILURE_TOAST_MS : TOAST_MS;
    const timer = setTimeout(() => setToast(undefined), ms);
    return () => clearTimeout(timer);
  }, [toast]);
  useEffect(() => void scrollTo(0, 0), [tab]);
  if (!figures) return <main className="gate quiet">Loading…</main>;

  function tell(message: Message | string): void {
    setToast(typeof message === 'string' ? { text: message } : { ...message });
    setRevision((last) => last + 1);
  }

  return (
    <SessionContext value={{ key, revision, figures, formats, tell }}>
      <Header>
        <nav aria-label="Sections">
          {TABS.map(({ id, label }) => (
            <a key={id} href={`#${id}`} aria-current={id === tab.id ? 'page' : undefined}>
              <Icon name={id} />
              {label}
            </a>
          ))}
        </nav>
      </Header>
      <main className="page">
        {failure && (
          <p className="notice bad" role="alert">
            {failure.message} These figures are from {formats.moment(figures.at)}.
          </p>
        )}
        {figures.paused && (
          <p className="notice warn">
            <strong>The campaign is paused.</strong> No game starts and no voucher is issued. Games
            that had begun are held, and get their prizes after you resume.
          </p>
        )}
        {tab.id === 'overview' && <WebhookNotice />}
        <tab.View />
      </main>
      <footer className="page quiet">
        <span>Times are in {timeZone.replaceAll('_', ' ')}.</span>
        <button className="link" onClick={() => signOut('')}>
          Sign out
        </button>
      </footer>
      <div className="toast" role="status">
        {toast && <p className={toast.tone}>{toast.text}</p>}
      </div>
    </SessionContext>
  );
}
