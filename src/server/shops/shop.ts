import type { OrderNews } from '../orders/order.ts';

/** A shop platform. To add one, write a folder like the others, and list it in shops.ts. */
export interface Shop {
  /** As in /api/orders/<id>. It is stored with each order. */
  id: string;
  name: string;
  orders: OrderWebhook;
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
