import { flushSync } from 'react-dom';
import type { Campaign } from '../../../../src/campaign/campaign.ts';
import { kindOf } from '../../../../src/campaign/kinds.ts';
import type { Services } from '../../../../src/components/services.ts';
import type { Rewards } from '../../../../src/rewards/rewards.ts';
import type { Screen } from '../protocol.ts';

/** The score of a win in a game with no tiers. */
const ANY_SCORE = 1000;
/** A miss comes this near to the lowest tier. */
const MISS_SHARE = 0.7;
const LOADER_STEP_MS = 600;

type Begin = (odds?: Campaign) => Rewards;

/** Ends a run at once, with the best prize or with none. */
async function showResult(
  { campaign, store }: Services,
  begin: Begin,
  wins: boolean,
): Promise<void> {
  const { game, go, finish } = store.getState();
  const entry = campaign.games[game];
  if (!entry) return;
  const { tiers, draw } = entry;
  const rarest = draw?.chances.toSorted((a, b) => a.percent - b.percent).slice(0, wins ? 1 : 0);
  const sure = rarest && { chances: rarest.map(({ prize }) => ({ prize, percent: 100 })) };
  // Where the lowest tier is 0, every score would win.
  const missable = wins ? tiers : tiers.filter(({ score }) => score > 0);
  const odds = { ...campaign, games: { [game]: { ...entry, tiers: missable, draw: sure } } };
  const kind = kindOf(campaign, game);
  store.getState().begin(await begin(odds).startRun(game), kind);
  if (kind.drawsPrize) {
    while (!store.getState().drawing?.answer) await new Promise((next) => setTimeout(next));
  } else {
    const [lowest, highest] = [missable[0]?.score ?? 0, tiers.at(-1)?.score ?? ANY_SCORE];
    const score = wins ? highest : Math.floor(lowest * MISS_SHARE);
    go();
    finish({ outcome: wins ? 'won' : 'lost', score, ticks: 0, log: [] });
  }
  store.getState().showResult();
}

/** Takes every screen down, so that each is drawn anew from the campaign. */
export function clearScreens({ store }: Services): void {
  flushSync(() =>
    store.setState({ phase: 'loading', failure: null, ticket: null, panel: null, toast: null }),
  );
  store.setState({ result: null, drawing: null, score: 0, best: 0, starting: false });
}

/** Goes from cleared screens to one of them. Returns what stops it. */
export async function jump(services: Services, begin: Begin, screen: Screen): Promise<() => void> {
  const { store, session } = services;
  if (screen === 'loading') {
    // A bar that stood still would be taken for a stalled download.
    let step = 3;
    const advance = (): void => store.setState({ progress: ((step++ % 9) + 1) / 10 });
    advance();
    const timer = setInterval(advance, LOADER_STEP_MS);
    return () => clearInterval(timer);
  }
  const status = await begin().status();
  const period = screen === 'ended' ? screen : screen === 'early' ? 'not-started' : 'open';
  store.setState({ status: { ...status, period } });
  store.getState().ready();
  if (screen === 'rules' || screen === 'signUp') store.setState({ panel: screen });
  if (screen === 'play') await session.play();
  if (screen === 'win' || screen === 'miss' || screen === 'products')
    await showResult(services, begin, screen === 'win');
  return () => undefined;
}
