import type { Campaign } from '../../campaign/campaign.ts';
import { queryValue, type Sql } from '../database/database.ts';
import { Refused } from '../http/refusals.ts';
import type { Actor } from './actions.ts';
import { namePlayers, unknownPlayer } from './name-players.ts';

/** What is stopped at present. */
export interface Switches {
  /** Null while the campaign runs. */
  pausedAt: number | null;
  /** Prizes. */
  off: string[];
  /** Players. */
  blocked: string[];
  hidden: string[];
}

const SET = 'INSERT INTO switches VALUES ($5, $4) ON CONFLICT DO NOTHING';
const CLEAR = 'DELETE FROM switches WHERE kind = $5 AND target = $4';

/**
 * Makes a change and records it, with $1 as the time and $4 as the target. It binds every instance
 * as soon as it resolves. It gives false if things were so already.
 */
async function change(
  sql: Sql,
  { by, at }: Actor,
  [action, target]: [string, string],
  statement: string,
  values: unknown[],
): Promise<boolean> {
  // One statement, so that an operator who loses the connection cannot leave the gate closed.
  const recorded = await sql.query(
    `WITH changed AS (${statement} RETURNING 1)
     INSERT INTO actions (at, by, action, target, note) SELECT $1, $2, $3, $4, '' FROM changed
     RETURNING close_gate()`,
    [at, by, action, target, ...values],
  );
  return recorded.length > 0;
}

/** While paused no run starts and nothing is paid. A run that is sent in is held. */
export function setPaused(sql: Sql, actor: Actor, paused: boolean): Promise<boolean> {
  const statement = paused
    ? 'INSERT INTO pauses VALUES ($1) ON CONFLICT DO NOTHING'
    : 'UPDATE pauses SET ended_at = $1 WHERE ended_at IS NULL';
  return change(sql, actor, [paused ? 'pause' : 'resume', ''], statement, []);
}

/** A prize that is off counts as out of stock, so its winners fall to the next tier. */
export async function setPrizeOff(
  sql: Sql,
  actor: Actor,
  { prizes }: Pick<Campaign, 'prizes'>,
  prize: string,
  off: boolean,
): Promise<boolean> {
  const ids = Object.keys(prizes);
  // One that has left campaign.json can still be switched back on.
  if (!ids.includes(prize) && !(await readSwitches(sql)).off.includes(prize)) {
    const message = `campaign.json has no prize "${prize}". It has: ${ids.join(', ') || 'none'}.`;
    throw new Refused('bad-request', message);
  }
  const action = off ? 'prize-off' : 'prize-on';
  return change(sql, actor, [action, prize], off ? SET : CLEAR, ['off']);
}

/** What a switch did to the players that an id or an address stands for. */
export interface PlayerChange {
  changed: boolean;
  /** Those that were changed or, if none was, those that were so already. */
  players: string[];
  /** False for a customer's id that nothing was stored about. A switch on it waits for their first play. */
  known: boolean;
}

async function switchPlayers(
  sql: Sql,
  actor: Actor,
  text: string,
  [action, kind]: [string, 'blocked' | 'hidden'],
  on: boolean,
): Promise<PlayerChange> {
  const { ids, isKnown } = await namePlayers(sql, text);
  // Only a customer's id can be known before its first play.
  if (!isKnown && ids[0]?.startsWith('guest:')) throw unknownPlayer(ids);
  // A guest who has logged in is that account now. And a block on any of their kin would go on
  // stopping a player, so unblocking reaches those too.
  const targets = await queryValue<string[]>(
    sql,
    `SELECT ARRAY(
       SELECT DISTINCT target FROM unnest($1::text[]) AS id LEFT JOIN logins ON guest = id,
         coalesce(player, id) AS own,
         unnest(ARRAY[own, CASE WHEN NOT $2 THEN id END] || CASE WHEN $3 THEN kin_of(own) END) AS target
       WHERE target IS NOT NULL ORDER BY 1)`,
    [ids, on, action === 'unblock'],
  );
  const players = [];
  for (const id of targets) {
    if (await change(sql, actor, [action, id], on ? SET : CLEAR, [kind])) players.push(id);
  }
  const changed = players.length > 0;
  return { changed, players: changed ? players : targets, known: isKnown };
}

/** A blocked player starts no run and wins nothing, but keeps their wallet. So do others with their address. */
export function setBlocked(
  sql: Sql,
  actor: Actor,
  player: string,
  blocked: boolean,
): Promise<PlayerChange> {
  return switchPlayers(sql, actor, player, [blocked ? 'block' : 'unblock', 'blocked'], blocked);
}

/** A hidden player is on no leaderboard and counts in nobody's rank, but plays and wins as before. */
export function setHidden(
  sql: Sql,
  actor: Actor,
  player: string,
  hidden: boolean,
): Promise<PlayerChange> {
  return switchPlayers(sql, actor, player, [hidden ? 'hide' : 'unhide', 'hidden'], hidden);
}

export function readSwitches(sql: Sql): Promise<Switches> {
  return queryValue(
    sql,
    `SELECT json_build_object(
       'pausedAt', (SELECT started_at FROM pauses WHERE ended_at IS NULL),
       'off', ARRAY(SELECT target FROM switches WHERE kind = 'off' ORDER BY 1),
       'blocked', ARRAY(SELECT target FROM switches WHERE kind = 'blocked' ORDER BY 1),
       'hidden', ARRAY(SELECT target FROM switches WHERE kind = 'hidden' ORDER BY 1))`,
  );
}
