import { KINDS } from '../../../campaign/kinds.ts';
import { warning, type Problem } from '../../problem.ts';
import { valueAt } from '../salvage.ts';
import { prizesOffered } from './chances.ts';
import type { Circumstances } from './launch.ts';
import type { Subject } from './subject.ts';

/** Every game can pay something, and every prize that can be won leads to the shop. */
export function* checkOffers(subject: Subject, { hasServer }: Circumstances): Iterable<Problem> {
  const { draft, games, json } = subject;
  const isInStock = (id = ''): boolean =>
    !hasServer || (draft.prizes?.[id]?.stock !== 0 && draft.prizes?.[id]?.dailyStock !== 0);
  for (const [id, game] of Object.entries(games)) {
    const offered = [...prizesOffered({ ...subject, games: { [id]: game } })].filter(Boolean);
    if (offered.some(isInStock)) continue;
    const isDrawn = game.kind && KINDS[game.kind].drawsPrize;
    const fix =
      offered.length > 0
        ? 'Each of its prizes has a stock of 0.'
        : `Give it a ${isDrawn ? 'chance' : 'tier'} with a prize.`;
    const path = ['games', id, ...(isDrawn ? [] : ['tiers'])];
    yield warning(path, `This game pays nothing. ${fix}`);
  }
  const offered = prizesOffered(subject);
  for (const id of Object.keys(draft.prizes ?? {}).filter((each) => offered.has(each))) {
    const path = ['prizes', id, 'url'];
    if (valueAt(json, path) !== undefined) continue;
    yield warning(path, 'This prize has no link, so its voucher leads nowhere. Add your shop’s.');
  }
}
