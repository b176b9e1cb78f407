import { prizesOffered } from './chances.ts';
import { momentOf } from './dates.ts';
import type { Subject } from './subject.ts';
import { advise, error, quote, warning, type KeyPath, type Problem } from '../../problem.ts';
import { valueAt } from '../salvage.ts';

/** What the check cannot tell from the project's files. */
export interface Circumstances {
  /** Whether the build talks to a reward server. */
  hasServer: boolean;
  now: number;
}

/** Whether a server would pay guests a prize that can run out. */
function guestsCanDrain(subject: Subject, id: string): boolean {
  const { draft } = subject;
  const { stock, dailyStock, uniqueCodes, loginRequired } = draft.prizes?.[id] ?? {};
  const isOffered = prizesOffered(subject).has(id);
  const canRunOut = stock || dailyStock || uniqueCodes;
  return Boolean(draft.server?.anonymous && isOffered && canRunOut && !loginRequired);
}

/** A key that only the reward server can honour, as the studio says it. */
function needsServer(problem: Problem, cause: string, label: string, path: KeyPath): Problem {
  const message = `${cause} Your developer can set up the reward server for that.`;
  return advise(problem, { message, path, remedy: { label, changes: [{ path }] } });
}

/** What would work on a desk and disappoint once live: prizes, the sign-up form and dates. */
export function* checkLaunch(
  subject: Subject,
  { hasServer, now }: Circumstances,
): Iterable<Problem> {
  const { draft, fields, json } = subject;
  const useServer =
    'set VITE_API_URL in .env.production to use the reward server (./ if it serves the game).';
  for (const [id, prize] of hasServer ? [] : Object.entries(draft.prizes ?? {})) {
    if (prize?.uniqueCodes && valueAt(json, ['prizes', id, 'code']) === undefined) {
      const cause = 'It has no "code", so a build with no server cannot pay it.';
      yield advise(error(['prizes', id], `${cause} Add one, or ${useServer}`), {
        message: 'With no reward server, all winners get the same code. Type it here.',
        path: ['prizes', id, 'code'],
      });
    }
    const then = guestsCanDrain(subject, id)
      ? ' Then add "loginRequired": true, or guests can take all the stock.'
      : '';
    if (prize?.uniqueCodes && prize.code && !draft.demo) {
      const cause = 'A build with no server gives everybody the one "code" instead.';
      const fix = `Serve the game with "npm run server", or ${useServer}`;
      const path = ['prizes', id, 'uniqueCodes'];
      const plain = `All winners will get the code ${prize.code}, and none a code of their own.`;
      yield needsServer(warning(path, `${cause} ${fix}${then}`), plain, 'Use one code', path);
    }
    for (const key of draft.demo ? [] : (['stock', 'dailyStock'] as const)) {
      if (prize?.[key] === undefined) continue;
      const cause = 'A build with no server cannot count winners, so this limits nothing.';
      const path = ['prizes', id, key];
      const fix = `Limit the code at your checkout, or ${useServer}${then}`;
      const plain = 'Nothing counts the winners, so limit the code at your checkout.';
      yield needsServer(warning(path, `${cause} ${fix}`), plain, 'Remove the limit', path);
    }
  }

  for (const [id, prize] of draft.demo ? [] : Object.entries(draft.prizes ?? {})) {
    if (prize?.loginRequired && !hasServer) {
      const cause = 'A build with no server cannot tell who has logged in, and pays everybody.';
      const fix = `Limit the code to customers at your checkout, or ${useServer}`;
      const path = ['prizes', id, 'loginRequired'];
      const plain = 'Nothing tells who has logged in, so everybody can win it.';
      yield needsServer(warning(path, `${cause} ${fix}`), plain, 'Switch it off', path);
    }
    if (hasServer && guestsCanDrain(subject, id)) {
      const cause =
        'Guests can win it, so a script that plays as many guests can take all its stock.';
      const fix = 'Add "loginRequired": true, or set server.anonymous to false.';
      const changes = [{ path: ['prizes', id, 'loginRequired'], value: true }];
      yield advise(warning(['prizes', id], `${cause} ${fix}`), {
        message: cause,
        remedy: { label: 'Ask for a log-in', changes },
      });
    }
  }

  const owners = new Map<string, string>();
  for (const [id, prize] of Object.entries(draft.prizes ?? {})) {
    if (!prize?.code || (hasServer && prize.uniqueCodes)) continue;
    const owner = owners.get(prize.code.toUpperCase());
    if (owner === undefined) owners.set(prize.code.toUpperCase(), id);
    else {
      const cause = `${quote(owner)} has this code too, so a checkout gives both the same discount.`;
      yield warning(['prizes', id, 'code'], `${cause} Give each prize its own.`);
    }
  }

  if (draft.signUp && !hasServer && valueAt(json, ['signUp', 'url']) === undefined) {
    const cause = 'With no server and no "url", only a host that takes signUp gets the entries.';
    yield advise(warning(['signUp'], `${cause} Name a form endpoint as "url", or ${useServer}`), {
      message:
        'Unless your app takes them, entries go nowhere. Put in your form service’s address.',
      path: ['signUp', 'url'],
    });
  }
  if (draft.signUp?.url && hasServer) {
    const cause = 'The reward server takes the entries, so nothing is sent here.';
    const path = ['signUp', 'url'];
    yield advise(warning(path, `${cause} Use its WEBHOOK_URL, or its export.`), {
      message: cause,
      remedy: { label: 'Remove', changes: [{ path }] },
    });
  }

  for (const { kind, path, value } of fields) {
    const isEnd = kind === 'date' && path.at(-1) !== 'start';
    if (!isEnd || (momentOf(subject, value, 'end') ?? Infinity) > now) continue;
    yield warning(path, `${quote(value)} has passed. Check the year.`);
  }
}
