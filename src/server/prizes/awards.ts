import { dayOf } from '../../campaign/calendar.ts';
import type { Award, AwardResult } from '../../rewards/awards.ts';
import type { PlayerStatus } from '../../rewards/rewards.ts';
import { queryValue } from '../database/database.ts';
import { Refused } from '../http/refusals.ts';
import type { ServerParts } from '../parts.ts';
import type { Editions } from '../play/editions.ts';
import { isGuest, type Player } from '../players/identity.ts';
import { accountOf } from '../players/log-in.ts';
import { readStanding, readStatus, resultOf } from '../players/players.ts';
import type { OffersFor } from './offers.ts';

/** Where an award was earned, for the funnel. */
interface Origin {
  game?: string;
  source?: string;
}

/** An award that waits for a log-in. Its voucher's id differs from its stored cause if that is a run. */
type StoredClaim = Award & Origin & { id?: string; edition?: string };

type Outcome = NonNullable<AwardResult['missed']> | 'won' | 'blocked' | 'paused' | 'moved';

/** Pays prizes for any cause. Runs take the same way in the database, in batches: see `finish_runs`. */
export interface Awards {
  /** Pays an award whose cause is `<kind>:<name>`, once. A pause or a block refuses it for now. */
  give(player: Player, award: Award & Origin): Promise<AwardResult>;
  /**
   * The player's status, once an account's claims are paid. Every status request does this, so a
   * claim that a pause or a crash left waiting is paid at the next visit, on any device.
   */
  collectClaims(player: Player): Promise<PlayerStatus>;
}

export function createAwards(parts: ServerParts, editions: Editions, offersFor: OffersFor): Awards {
  const { campaign, database } = parts;

  async function send(player: Player, award: StoredClaim): Promise<Outcome> {
    const { cause, id = cause, prizes, game, source, edition } = award;
    const now = parts.now();
    const day = dayOf(now, campaign.schedule.timeZone);
    const earlier = edition ? await editions.find(edition) : undefined;
    const offers = offersFor({ cause: id, prizes }, now, earlier);
    const sent = JSON.stringify({ player: player.id, cause, day, game, source, edition, offers });
    const outcome = await queryValue<Outcome>(database, 'SELECT give_award($1::text::jsonb, $2)', [
      sent,
      !!campaign.signUp,
    ]);
    if (outcome === 'won') prizes.forEach((prize) => parts.availability?.noteIssued(prize));
    return outcome;
  }

  async function give(player: Player, award: Award & Origin): Promise<AwardResult> {
    if (!/^(?!guest:)[\w-]+:/.test(award.cause))
      throw new Error(`The cause "${award.cause}" must be <kind>:<name>, such as door:3.`);
    const outcome = await send(player, award);
    if (outcome === 'blocked' || outcome === 'paused') throw new Refused(outcome);
    if (outcome === 'moved') {
      const result = await give((await accountOf(database, player)) ?? player, award);
      // A guest's token never opens the account's wallet.
      return { ...result, status: await readStatus(parts, player) };
    }
    const now = parts.now();
    const missed = outcome === 'won' ? undefined : outcome;
    return resultOf(campaign, now, await readStanding(parts, player, now), award.cause, missed);
  }

  async function collectClaims(player: Player): Promise<PlayerStatus> {
    const status = await readStatus(parts, player);
    if (!status.claims || status.paused || isGuest(player)) return status;
    const claims = await database.query<StoredClaim>(
      `SELECT content->>'id' AS id, cause, prizes, game, source, edition
       FROM claims WHERE player = $1 ORDER BY content->'wonAt'`,
      [player.id],
    );
    for (const claim of claims) await send(player, claim);
    return readStatus(parts, player);
  }

  return { give, collectClaims };
}
