import { KINDS } from '../../../campaign/kinds.ts';
import { definitions } from '../../../games/definitions.ts';
import { advise, error, quote, warning, type KeyPath, type Problem } from '../../problem.ts';
import { isRecord, valueAt } from '../salvage.ts';
import { list, suggest } from '../../suggest.ts';
import { checkListed, prizesOffered } from './chances.ts';
import type { Subject } from './subject.ts';

/** The list of games, and whatever a game's own schema has against its settings as a whole. */
export function* checkGames({ draft, games, json }: Subject): Iterable<Problem> {
  const written = valueAt(json, ['games']);
  if (isRecord(written) && Object.keys(written).length === 0) {
    const known = list(definitions.map(({ id }) => id));
    yield error(['games'], `It lists no game. Add one of: ${known}.`);
  }
  const { defaultGame } = draft;
  const listed = Object.keys(games);
  if (defaultGame !== undefined && listed.length > 0 && !listed.includes(defaultGame)) {
    const fix = suggest(defaultGame, listed);
    yield error(['defaultGame'], `${quote(defaultGame)} is not listed under games. ${fix}`);
  }
  for (const { id, settings } of definitions) {
    // zod skips a `refine` beside any other fault, so it is run on the sound parts alone.
    const sound = games[id]?.settings;
    for (const issue of settings.safeParse(sound).error?.issues ?? []) {
      if (issue.code !== 'custom') continue;
      const { path, message, params } = issue;
      const keys = path as KeyPath;
      const [at, value] = [['games', id, ...keys], valueAt(sound, keys)];
      if (value !== undefined) yield error(at, `${quote(value)} ${message}.`);
      // One that is written but wrong has its error already.
      else if (valueAt(json, at) === undefined)
        yield { ...error(at, `${message}.`), ...(params?.isMissing && { code: 'missing-key' }) };
    }
  }
}

/** Tiers rise and name real prizes, and each prize can be won and paid. */
export function* checkTiers(subject: Subject): Iterable<Problem> {
  const { draft, games, json } = subject;
  for (const [id, { tiers = [] }] of Object.entries(games)) {
    for (const [index, tier] of tiers.entries()) {
      const path = ['games', id, 'tiers', index];
      const [score, before] = [tier?.score, tiers[index - 1]?.score];
      if (score !== undefined && before !== undefined && score <= before) {
        const cause = `${score} is not above the ${before} of the tier before it.`;
        const problem = error(
          [...path, 'score'],
          `${cause} List the tiers in order, lowest score first.`,
        );
        const message = 'The tier above has this score too. Give each its own.';
        yield score === before ? advise(problem, { message }) : problem;
      }
      yield* checkListed(subject, [...path, 'prize'], tier?.prize);
    }
  }
  const offered = prizesOffered(subject);
  const hasDraw = Object.values(games).some(({ kind }) => kind && KINDS[kind].drawsPrize);
  const unused = hasDraw
    ? 'No tier or chance gives this prize. Add it to one, or delete it.'
    : 'No tier gives this prize. Add it to a tier, or delete it.';
  for (const [id, prize] of Object.entries(draft.prizes ?? {})) {
    if (!offered.has(id)) {
      yield warning(['prizes', id], unused);
    } else if (prize && !prize.uniqueCodes && valueAt(json, ['prizes', id, 'code']) === undefined) {
      const fix = 'Add a "code", or set "uniqueCodes" to true and import codes into the server.';
      yield advise(error(['prizes', id], `It has no code to give to a winner. ${fix}`), {
        message: 'Winners need a code. Type the one that your checkout takes.',
        path: ['prizes', id, 'code'],
      });
    }
  }
}
