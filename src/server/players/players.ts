import { z } from 'zod';
import { dayOf } from '../../campaign/calendar.ts';
import type { Campaign } from '../../campaign/campaign.ts';
import type { AwardResult } from '../../rewards/awards.ts';
import { periodAt, statusAt } from '../../rewards/prizes.ts';
import { awaitingSignUp } from '../../sign-up/seal.ts';
import type { Claim, PlayerStatus, Voucher } from '../../rewards/rewards.ts';
import { stepKey } from '../play/run-id.ts';
import { LAST_ACTION } from '../prizes/availability.ts';
import type { Player } from './identity.ts';
import type { ServerParts } from '../parts.ts';

/** What the database knows of a player on one day. */
export interface Standing {
  plays: number;
  shares: number;
  /** One that is `withheld` was beyond the limits of the address that was then given for it. */
  wallet: (Voucher & { withheld?: true })[];
  claims: Claim[];
  paused: boolean;
  /** What others with the player's address have used. Null before a sign-up. */
  kin: { plays: number; shares: number } | null;
  /** Added by the instance: the prizes that nobody can win now. */
  unavailable?: string[];
}

export function statusOf(campaign: Campaign, now: number, standing: Standing): PlayerStatus {
  const { plays, shares } = standing;
  const kin = campaign.signUp && standing.kin;
  const used = kin ? { plays: plays + kin.plays, shares: shares + kin.shares } : standing;
  const wallet = standing.wallet.filter(({ withheld }) => !withheld);
  const status = statusAt(campaign, now, used, wallet);
  if (standing.claims.length > 0) status.claims = standing.claims;
  if (standing.unavailable?.length) status.unavailable = standing.unavailable;
  if (standing.paused) status.paused = true;
  return campaign.signUp && !kin ? awaitingSignUp(campaign.signUp, status) : status;
}

/** What a cause has won, as its player may see it. */
export function resultOf(
  campaign: Campaign,
  now: number,
  standing: Standing,
  voucherId: string,
  missed: AwardResult['missed'],
): AwardResult {
  const status = statusOf(campaign, now, standing);
  const isWithheld = standing.wallet.some(({ id, withheld }) => withheld && id === voucherId);
  const voucher = status.wallet.find(({ id }) => id === voucherId) ?? null;
  return { voucher, missed: isWithheld ? 'cap' : missed, status };
}

export async function readStanding(
  parts: ServerParts,
  player: Player,
  now: number,
): Promise<Standing> {
  const values = [player.id, dayOf(now, parts.campaign.schedule.timeZone)];
  const [{ standing, action }] = (await parts.database.query(
    `SELECT standing($1, $2), ${LAST_ACTION} AS action`,
    values,
  )) as [{ standing: Standing; action: number }];
  standing.unavailable = await parts.availability?.unavailable(now, action);
  return standing;
}

/** The player's wallet, and what they may still do today. */
export async function readStatus(parts: ServerParts, player: Player): Promise<PlayerStatus> {
  const now = parts.now();
  return statusOf(parts.campaign, now, await readStanding(parts, player, now));
}

export const shareRequest = z
  .object({ key: stepKey.optional().describe("The client's own name for the share") })
  .optional();

/** Counts a share once for each key, up to the day's cap. Nothing can prove that one happened. */
export async function claimShareBonus(
  parts: ServerParts,
  player: Player,
  key?: string,
): Promise<PlayerStatus> {
  const { schedule, plays } = parts.campaign;
  const now = parts.now();
  if (plays.shareBonus > 0 && periodAt(schedule, now) === 'open') {
    await parts.database.query(
      `INSERT INTO player_days AS today (player, day, shares, share_keys)
       SELECT $1::text, $2::text, 1, array_remove(ARRAY[$4::text], NULL)
       WHERE NOT EXISTS (SELECT FROM player_days WHERE player = $1::text AND $4 = ANY (share_keys))
       ON CONFLICT (player, day) DO UPDATE
       SET shares = today.shares + 1, share_keys = today.share_keys || excluded.share_keys
       WHERE today.shares < $3::bigint AND ($4 = ANY (today.share_keys)) IS NOT TRUE`,
      [player.id, dayOf(now, schedule.timeZone), plays.shareBonus, key ?? null],
    );
  }
  return readStatus(parts, player);
}
