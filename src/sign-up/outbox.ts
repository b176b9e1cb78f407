import { withTimeLimit } from '../assets/time-limit.ts';
import type { SignUpEntry } from '../campaign/campaign.ts';
import type { Host } from '../host/host.ts';
import type { Requests } from '../host/protocol.ts';
import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import { newKey, type Steps } from '../storage/steps.ts';

const ANSWER_MS = 15_000;
const FIRST_RETRY_MS = 2000;
const LAST_RETRY_MS = 300_000;

type Letter = Requests['signUp'];

/** Posts as an HTML form would, which needs no preflight. */
async function postForm(url: string, letter: Letter): Promise<boolean> {
  const body = new URLSearchParams(Object.entries(letter).map(([key, value]) => [key, `${value}`]));
  const headers = { accept: 'application/json' };
  const sent = fetch(url, { method: 'POST', body, headers, keepalive: true });
  return (await withTimeLimit(sent, ANSWER_MS)).ok;
}

/** Keeps an entry, also across visits, until the host or the form endpoint has taken it. */
export function openOutbox(
  host: Host,
  url: string | undefined,
  openSaved: OpenSaved,
  steps: Steps,
): (entry: SignUpEntry) => void {
  // Where versions up to 1.0.0 kept it.
  const old = openSaved('sign-up-unsent', {
    version: 1,
    parse: (stored) => (fieldsOf(stored).email ? (stored as Letter) : null),
  });
  const keep = (letter: Letter): unknown => steps.add('letter', letter, letter.id);
  const oldLetter = old.read();
  if (oldLetter) {
    keep(oldLetter);
    old.write(null);
  }
  let isSending = false;
  let delayMs = FIRST_RETRY_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function send(): Promise<void> {
    const letter = steps.list<Letter>('letter')[0]?.body;
    if (!letter || isSending) return;
    isSending = true;
    clearTimeout(timer);
    const isTaken =
      (await host.request('signUp', letter)) === 'done' ||
      (!!url && (await postForm(url, letter).catch(() => false)));
    isSending = false;
    if (isTaken) return steps.end(letter.id);
    timer = setTimeout(send, delayMs);
    delayMs = Math.min(delayMs * 2, LAST_RETRY_MS);
  }

  // Not at once, so that a host has time to say that it takes them.
  timer = setTimeout(send, FIRST_RETRY_MS);
  host.on('supports', send);
  host.on('kept', send);
  addEventListener('online', send);
  return (entry) => {
    keep({ id: newKey(), ...entry, at: new Date().toISOString() });
    void send();
  };
}
