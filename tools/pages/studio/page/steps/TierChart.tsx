import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Tier } from '../../../../../src/campaign/campaign.ts';
import type { Scores } from '../../protocol.ts';
import { useEditing } from '../context.ts';
import { useSliding } from '../fields/use-sliding.ts';
import { titleAt } from '../form-paths.ts';
import { roundStep, sharesOf } from './tier-shares.ts';

const BARS = 40;
/** A tier moves in this many steps across one bar. */
const STEPS_IN_BAR = 5;
const SKILLS = { weak: 'Beginners', average: 'Average', strong: 'Experts' } as const;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

const percent = (share = 0): string => `${Math.round(share * 100)}%`;

interface TierChartProps {
  game: string;
  tiers: Tier[];
  scores: Scores;
}

type Move = { at: number; score: number };

/** The bots' scores, with a handle for each tier and the share of runs that it would pay. */
export function TierChart({ game, tiers, scores }: TierChartProps): ReactNode {
  const { form, shown, change } = useEditing((state) => state);
  const plot = useRef<HTMLDivElement>(null);
  const save = ({ at, score }: Move): void =>
    void change([{ path: ['games', game, 'tiers', at, 'score'], value: score }]);
  const [nudged, nudge] = useSliding(save);
  const [dragged, setDragged] = useState<Move>();
  const move = dragged ?? nudged;

  const all = Object.values(scores).flat();
  const saved = tiers.map((tier) => Number(tier.score) || 0);
  const least = saved.map((score, at) => (at === move?.at ? move.score : score));
  const highest = Math.max(...all, ...saved) + 1;
  const width = roundStep(highest, BARS);
  const top = Math.ceil(highest / width) * width;
  const step = Math.max(1, Math.round(width / STEPS_IN_BAR));
  const skills = Object.keys(SKILLS) as (keyof Scores)[];
  const bars = Array.from({ length: top / width }, (_, bar) =>
    skills.map(
      (skill) => scores[skill].filter((score) => Math.floor(score / width) === bar).length,
    ),
  );
  const tallest = Math.max(...bars.map((counts) => counts.reduce((a, b) => a + b)));
  const nameOf = (at: number): string => titleAt(form, shown, ['prizes', tiers[at]?.prize ?? '']);

  /** No tier passes its neighbours. */
  function between(at: number, score: number): Move {
    const [low, high] = [(saved[at - 1] ?? -1) + 1, (saved[at + 1] ?? top + 1) - 1];
    return { at, score: Math.max(low, Math.min(high, Math.round(score / step) * step)) };
  }

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent, at: number): void {
    const box = plot.current?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId))
      setDragged(between(at, ((clientX - box.left) / box.width) * top));
  }

  function onKeyDown(event: KeyboardEvent, at: number): void {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    nudge(between(at, (least[at] ?? 0) + steps * step));
  }

  return (
    <div className="tier-chart">
      <div className="plot" ref={plot}>
        {bars.map((counts, bar) => (
          <div key={bar} className="bar-stack">
            {skills.map((skill, at) => (
              <i
                key={skill}
                className={skill}
                style={{ height: percent((counts[at] ?? 0) / tallest) }}
              />
            ))}
          </div>
        ))}
        {least.map((score, at) => (
          <div
            key={at}
            className="handle"
            role="slider"
            tabIndex={0}
            aria-label={`Score for ${nameOf(at)}`}
            aria-valuemin={0}
            aria-valuemax={top}
            aria-valuenow={score}
            style={{ left: `${(score / top) * 100}%` }}
            onPointerDown={({ currentTarget, pointerId }) =>
              currentTarget.setPointerCapture(pointerId)
            }
            onPointerMove={(event) => onPointerMove(event, at)}
            onLostPointerCapture={() => {
              if (dragged) save(dragged);
              setDragged(undefined);
            }}
            onKeyDown={(event) => onKeyDown(event, at)}
          >
            <b>{at + 1}</b>
          </div>
        ))}
      </div>
      <div className="axis quiet" aria-hidden>
        {[0, top / 2, top].map((score) => (
          <span key={score}>{score.toLocaleString('en')}</span>
        ))}
      </div>
      <table className="shares">
        <thead>
          <tr>
            <th scope="col">Runs that win</th>
            {skills.map((skill) => (
              <th key={skill} scope="col">
                <i className={skill} />
                {SKILLS[skill]}
              </th>
            ))}
            <th scope="col">All</th>
          </tr>
        </thead>
        <tbody>
          {[-Infinity, ...least].map((score, row, rows) => (
            <tr key={row}>
              <th scope="row">
                {row === 0 ? 'Nothing' : `${row}. ${nameOf(row - 1)}`}
                {row > 0 && <span className="quiet"> from {score.toLocaleString('en')}</span>}
              </th>
              {[...skills.map((skill) => scores[skill]), all].map((some, column) => (
                <td key={column}>{percent(sharesOf(some, rows)[row])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="quiet">
        Drag a handle to move a tier. These are {all.length} runs by bots, which only approximate
        people.
      </p>
    </div>
  );
}
