import type { Subject } from './subject.ts';
import { contrastRatio, nearestReadable, READABLE } from '../../../campaign/schema/colours.ts';
import { advise, error, warning, type Problem } from '../../problem.ts';
import type { ThemeColour } from '../../../campaign/schema/theme.ts';

/** Below `least` it is an error. Bold text gets a lower one, so that a brand's orange can ship. */
const PAIRS: { ink: ThemeColour; paper: ThemeColour; use: string; least: number }[] = [
  { ink: 'text', paper: 'surface', use: 'panels', least: 3 },
  { ink: 'onBackground', paper: 'background', use: 'the loader and HUD', least: 3 },
  { ink: 'onPrimary', paper: 'primary', use: 'buttons', least: 2 },
];

/** Where a campaign sets both a text's colour and its ground, the two pass WCAG AA. */
export function* checkContrast({ draft: { theme } }: Subject): Iterable<Problem> {
  for (const { ink, paper, use, least } of PAIRS) {
    const [inkColour, paperColour] = [theme?.[ink], theme?.[paper]];
    if (!inkColour || !paperColour) continue;
    const ratio = contrastRatio(inkColour, paperColour);
    if (ratio >= READABLE) continue;
    const nearest = nearestReadable(inkColour, paperColour);
    const problem = (ratio < least ? error : warning)(
      ['theme', ink],
      `${ink} ${inkColour} on ${paper} ${paperColour}, used for ${use}, has a contrast of ` +
        `${Math.floor(ratio * 10) / 10}:1, and needs ${READABLE}:1. The nearest ${ink} that ` +
        `passes is ${nearest}. Or leave it out, and one is chosen.`,
    );
    yield advise(problem, {
      message: `Text in ${inkColour} is hard to read on ${paperColour}. The nearest colour that reads well is ${nearest}.`,
      remedy: { label: `Use ${nearest}`, changes: [{ path: problem.path, value: nearest }] },
    });
  }
}
