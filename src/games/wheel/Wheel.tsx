import type { ReactNode } from 'react';
import type { BoardProps } from '../game.ts';
import { Disc } from './Disc.tsx';
import { Frame, Stand } from './Frame.tsx';
import type { WheelSettings } from './settings.ts';
import { restingDegrees, sliceAt, slicesOf } from './slices.ts';
import { useSpin } from './use-spin.ts';

export function Wheel(props: BoardProps<WheelSettings>): ReactNode {
  const { settings, draw, drawing, playing, givenFor, nameOf, urlOf, t } = props;
  const slices = slicesOf(draw, settings.repeat).map((slice) => slice && givenFor(slice));
  const names = slices.map((slice) => (slice === null ? t('wheel.blank') : nameOf(slice)));
  const pictures = slices.map((slice) => {
    const picture = slice !== null && settings.pictures?.[slice];
    return picture ? urlOf(picture) : undefined;
  });

  const { answer, variety = 0 } = drawing ?? {};
  const rest =
    typeof answer === 'object' ? restingDegrees(slices, answer.prize, variety) : undefined;
  // With nothing to show it stops as it began, on a peg, and its pointer is taken away.
  const isVoid = rest === undefined && !!drawing && (!!answer || !playing);
  const { disc, pointer, moving } = useSpin(props, slices.length, isVoid ? 0 : rest);
  const lit = moving || rest === undefined ? undefined : sliceAt(rest, slices.length);

  let state = moving ? 'turning' : 'idle';
  if (lit !== undefined) state = slices[lit] === null ? 'blank' : 'prize';
  const label = lit === undefined ? [...new Set(names)].join(', ') : names[lit];
  return (
    <div
      className="wheel"
      data-testid="wheel"
      data-state={isVoid ? 'void' : state}
      role="img"
      aria-label={`${t('wheel.name')}: ${label}`}
      translate="no"
    >
      <Stand />
      <div ref={disc} className="wheel-disc">
        <Disc slices={slices} names={names} pictures={pictures} lit={lit} />
      </div>
      <Frame pointer={pointer} />
    </div>
  );
}
