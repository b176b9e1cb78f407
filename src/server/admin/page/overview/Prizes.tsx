import { type ReactNode } from 'react';
import type { Figures } from '../../../reports/figures.ts';
import { send } from '../client.ts';
import { ExportButton } from '../ExportButton.tsx';
import { count, roughly } from '../formats.ts';
import { useSession, type Session } from '../session.ts';
import { unchanged, useAction } from '../use-action.ts';

const DAY_MS = 86_400_000;
const SOON_MS = 2 * DAY_MS;

type Stock = Figures['prizes'][string];

function forecast(stock: Stock, { figures, formats }: Session): [text: string, tone?: string] {
  const { off, left, leftToday, runsOutAt, paid, uniqueCodes } = stock;
  const { end, period } = figures.campaign;
  if (period === 'ended') return ['The campaign has ended'];
  if (off) return ['Off: winners get the next tier or the consolation', 'warn'];
  if (left === 0)
    return [paid === 0 && uniqueCodes ? 'Add its codes under Codes' : 'Has run out', 'bad'];
  if (leftToday === 0) return ["Today's stock has run out", 'warn'];
  if (left === null) return ['Never runs out'];
  if (runsOutAt === null) return ['No wins in the last day'];
  if (end !== null && runsOutAt >= end) return ['Lasts to the end at this pace', 'good'];
  const ms = runsOutAt - figures.at;
  if (ms > 365 * DAY_MS) return ['Lasts over a year at this pace', 'good'];
  return [
    `Runs out in ${roughly(ms)}, on ${formats.date(runsOutAt)}`,
    ms < SOON_MS ? 'warn' : undefined,
  ];
}

function Prize({ prize, stock }: { prize: string; stock: Stock }): ReactNode {
  const session = useSession();
  const { name, off, paid, left, paidToday, leftToday, perDay, paced } = stock;
  const [outlook, tone = ''] = forecast(stock, session);
  const { isPending, button } = useAction(async () => {
    const state = off ? 'on' : 'off';
    const { changed } = await (await send(session.key, `prize-${state}`, { prize })).json();
    return changed ? `${name} is switched ${state}.` : unchanged(`${name} was ${state} already.`);
  });
  return (
    <li className="prize" data-testid={`prize-${prize}`}>
      <div>
        <h3 dir="auto">{name}</h3>
        <p className="quiet">{prize}</p>
      </div>
      <div className="stock">
        <p>
          <span>
            <b>{left === null ? 'No limit' : count(left)}</b> {left !== null && 'left'}
          </span>
          <span className="quiet">{count(paid)} issued</span>
        </p>
        <div className={`meter ${tone}`}>
          <i
            style={{ width: `${left === null ? 100 : (100 * left) / Math.max(1, left + paid)}%` }}
          />
        </div>
      </div>
      <div className="outlook">
        <p className={tone}>{outlook}</p>
        <p className="quiet">
          {count(paidToday)}{' '}
          {leftToday !== null && leftToday !== left && `of ${count(paidToday + leftToday)}`} today
          {perDay >= 1 && ` · pace ${count(perDay)} a day`}
        </p>
        {paced && (
          <p className="quiet">
            {count(paced.released)} released {paced.over === 'day' ? 'today' : 'so far'},{' '}
            {count(paced.waiting)} waiting to be won
          </p>
        )}
      </div>
      <button
        className="switch"
        role="switch"
        aria-checked={!off}
        aria-label={`Issue ${name}`}
        {...button}
      >
        {isPending ? '…' : off ? 'Off' : 'On'}
      </button>
    </li>
  );
}

export function Prizes(): ReactNode {
  const { figures } = useSession();
  const prizes = Object.entries(figures.prizes);
  return (
    <>
      <div className="heading">
        <h2>Prizes</h2>
        <ExportButton name="winners" />
      </div>
      <div className="card flush">
        {prizes.length === 0 && <p className="empty">This campaign has no prizes.</p>}
        <ul className="rows">
          {prizes.map(([prize, stock]) => (
            <Prize key={prize} prize={prize} stock={stock} />
          ))}
        </ul>
      </div>
    </>
  );
}
