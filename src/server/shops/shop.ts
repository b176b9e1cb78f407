import type { OrderNews } from '../orders/order.ts';
import type { Line } from './line.ts';

/** A shop platform. To add one, write a folder like those in src/shops/, and list it in shops.ts. */
export interface Shop {
  /** As in /api/orders/<id>. It is stored with each order. */
  id: string;
  name: string;
  orders: OrderWebhook;
  /** Finds the discount that has this code, and changes nothing. Throws if it cannot serve a prize. */
  openDiscount(env: NodeJS.ProcessEnv, code: string, line: Line): Promise<Discount>;
  /** The codes that were made with the discount that has this `id`, if that is one of this platform. */
  findMadeCodes?(env: NodeJS.ProcessEnv, id: string, line: Line): MadeCodes | undefined;
}

/** How a platform tells of its orders. It signs the body with HMAC-SHA256, in base64. */
export interface OrderWebhook {
  /** The environment variable that holds the secret. */
  secretName: string;
  signatureHeader: string;
  topicHeader: string;
  /** The key that the platform signs with, if that is not the secret as it was typed. */
  keyOf?(secret: string): string;
  /** An unsigned body that only tests the address. */
  ping?: RegExp;
  /**
   * What a payload says of an order, or undefined if it is about something else. Its numbers
   * arrive as text, so that they are exact.
   */
  read(payload: Record<string, unknown>, topic?: string): OrderNews | undefined;
}

/** A discount in a shop, and the way to make single-use codes with its terms. */
export interface Discount {
  /** Names it and its shop. It is stored with a batch, so that no other discount continues that. */
  id: string;
  /** What a code gives, in words. */
  terms: string;
  startsAt?: number;
  endsAt?: number;
  /** How the shop reads an end date, if that is not as campaign.json does. */
  endRule?: string;
  /** Of a setting that may make the checkout refuse a winner's code. */
  warning?: string;
  /** How many codes `register` takes at once. */
  chunkSize: number;
  /**
   * Makes the codes valid, each once, whatever an earlier call with them did (`wereSent`).
   * If it throws `Unanswered`, it is called again.
   */
  register(codes: string[], about: { batch: string; wereSent: boolean }): Promise<Outcome>;
}

export interface Outcome {
  confirmed: string[];
  /** Those that belong to another discount. */
  taken: string[];
  /** Why the shop refused the rest. It must be set if any are left. */
  fault?: string;
}

/** Made codes as the shop holds them. Its calls throw if the keys are missing, or another shop's. */
export interface MadeCodes {
  /** The variables to set, in words. */
  keys: string;
  /** Where the shop's staff can delete codes, in words. */
  place: string;
  /** How many codes `delete` and a `register` take at once. */
  chunkSize: number;
  /** Those that are there now, in capitals, and perhaps others. A code that is made again has a new id. */
  list(): Promise<{ id: string; code: string }[]>;
  /** If it throws `Unanswered`, it is called again. */
  delete(ids: string[]): Promise<void>;
  /** The way to make them again. */
  reopen(): Promise<Discount['register']>;
}
