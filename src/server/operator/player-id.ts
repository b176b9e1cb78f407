import { Refused } from '../http/refusals.ts';

const PLAYER_ID = /^(guest:[\w-]{22}|shop:[^\p{Cc}\p{Cs}]{1,200})$/u;

/** A player's id as the export has it. A customer's may be typed without `shop:`. */
export function readPlayerId(text: string): string {
  const id = /^(shop|guest):/.test(text) ? text : `shop:${text}`;
  if (PLAYER_ID.test(id)) return id;
  const fix = "Give the shop's id for the customer, or a guest's whole id from the export.";
  throw new Refused(
    'bad-request',
    `${JSON.stringify(text.slice(0, 60))} is no player's id. ${fix}`,
  );
}
