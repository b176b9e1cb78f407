import { PACED_LIMIT } from '../../../campaign/pace.ts';
import { advise, error, type KeyPath, type Problem } from '../../problem.ts';
import { valueAt } from '../salvage.ts';
import type { Subject } from './subject.ts';

/** A paced prize has a stock to release, and a time to release it in. */
export function* checkPace({ draft, json }: Subject): Iterable<Problem> {
  const lacks = (...path: KeyPath): boolean => valueAt(json, path) === undefined;
  for (const [id, { pace } = {}] of Object.entries(draft.prizes ?? {})) {
    if (!pace) continue;
    const path = ['prizes', id, 'pace'];
    const limit = PACED_LIMIT[pace];
    const other = pace === 'day' ? 'schedule' : 'day';
    if (lacks('prizes', id, limit)) {
      const or = lacks('prizes', id, PACED_LIMIT[other]) ? 'delete this' : `write "${other}"`;
      yield advise(
        error(
          path,
          `"${pace}" releases the prize's "${limit}", and it has none. Add one, or ${or}.`,
        ),
        {
          message: `It needs a ${limit === 'stock' ? '' : 'daily '}stock to release. Set that first.`,
        },
      );
    } else if (pace === 'schedule' && (lacks('schedule', 'start') || lacks('schedule', 'end'))) {
      const fix = 'Add both, or write "day" and give the prize a "dailyStock".';
      yield advise(error(path, `"schedule" needs schedule.start and schedule.end. ${fix}`), {
        message: 'It needs the campaign’s start and end. Set them under Rules.',
      });
    }
  }
}
