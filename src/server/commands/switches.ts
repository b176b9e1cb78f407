import { listActions, type Actor } from '../operator/actions.ts';
import { listLeaders } from '../reports/leaders.ts';
import { unknownPlayer } from '../operator/name-players.ts';
import {
  readSwitches,
  setBlocked,
  setHidden,
  setPaused,
  setPrizeOff,
} from '../operator/switches.ts';
import type { Command, Context } from './command.ts';
import { table } from './table.ts';

export const byCommand = (): Actor => ({ by: 'command', at: Date.now() });

/** Prints what is so now, and says if it was so already. */
export const tell = (changed: boolean, state: string): void =>
  console.log(changed ? state : `Nothing has changed. ${state}`);

const pause =
  (paused: boolean): Command['run'] =>
  async ({ open, campaign }) => {
    const state = paused ? 'is paused. No run starts, and no voucher is issued.' : 'is running.';
    tell(await setPaused(await open(), byCommand(), paused), `${campaign.id} ${state}`);
  };

const switchPrize =
  (off: boolean): Command['run'] =>
  async ({ open, campaign }, [prize = '']) => {
    const changed = await setPrizeOff(await open(), byCommand(), campaign, prize, off);
    tell(changed, `${prize} is ${off ? 'off. Its winners fall to the next tier' : 'on'}.`);
  };

const switchPlayer =
  (set: typeof setBlocked, state: string, on: boolean): Command['run'] =>
  async ({ open }, [player = '']) => {
    const { changed, players, known } = await set(await open(), byCommand(), player, on);
    if (!known && !changed) throw unknownPlayer(players);
    tell(changed, players.map((id) => `${id} is ${on ? '' : 'not '}${state}.`).join('\n'));
    if (!known)
      console.log(
        'Nobody has played under this id. It applies if a customer does. Check that it is the right one.',
      );
  };

async function showLeaders({ open, campaign }: Context, [game = '']: string[]): Promise<void> {
  const games = Object.keys(campaign.games);
  if (!games.includes(game)) {
    throw new Error(`campaign.json has no game "${game}". It has: ${games.join(', ')}.`);
  }
  const rows = (await listLeaders(await open(), game)).map(({ player, name, score, hidden }) => [
    player,
    name,
    score,
    hidden ? 'hidden' : '',
  ]);
  console.log(table([['Player', 'Name', 'Score', ''], ...rows]));
}

async function showActions({ open }: Context): Promise<void> {
  const database = await open();
  const { pausedAt, off, blocked, hidden } = await readSwitches(database);
  const moment = (at: number): string => new Date(at).toISOString();
  console.log(pausedAt === null ? 'Running' : `Paused since ${moment(pausedAt)}`);
  for (const [label, ids] of Object.entries({ Off: off, Blocked: blocked, Hidden: hidden })) {
    if (ids.length > 0) console.log(`${label}: ${ids.join(', ')}`);
  }
  for (const { at, by, action, target, note } of await listActions(database)) {
    console.log([moment(at), by, action, target, note].filter(Boolean).join('  '));
  }
}

export const switchCommands: Command[] = [
  {
    usage: 'pause',
    summary: 'Start no run and issue no voucher, on every instance.',
    run: pause(true),
  },
  { usage: 'resume', summary: 'End the pause.', run: pause(false) },
  { usage: 'prize-off PRIZE', summary: 'Stop issuing one prize.', run: switchPrize(true) },
  { usage: 'prize-on PRIZE', summary: 'Issue it again.', run: switchPrize(false) },
  {
    usage: 'block PLAYER',
    summary: 'Let a player, given by id or address, neither play nor win.',
    run: switchPlayer(setBlocked, 'blocked', true),
  },
  {
    usage: 'unblock PLAYER',
    summary: 'Let them again.',
    run: switchPlayer(setBlocked, 'blocked', false),
  },
  {
    usage: 'leaders GAME',
    summary: "List the best scores with the players' ids.",
    run: showLeaders,
  },
  {
    usage: 'hide PLAYER',
    summary: 'Take a player off the leaderboards.',
    run: switchPlayer(setHidden, 'hidden', true),
  },
  {
    usage: 'unhide PLAYER',
    summary: 'Put them back.',
    run: switchPlayer(setHidden, 'hidden', false),
  },
  { usage: 'actions', summary: 'Print what is stopped, and the latest actions.', run: showActions },
];
