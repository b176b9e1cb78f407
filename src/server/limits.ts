/** What the server allows. docs/reference/rewards.md states each of these. */
export const LIMITS = {
  /** Holds the longest log that a run can record. */
  bodyBytes: 512 * 1024,
  /** How long after its start a run may be sent in. */
  runLifeMs: 24 * 3_600_000,
  /** How far the clocks of two instances may disagree. */
  clockSlackMs: 2000,
  /** How long the keys from JWKS_URL, and then a token's verdict, are each believed. */
  keyLifeMs: 5 * 60_000,
  playerRequestsPerMinute: 120,
  /** Only requests without a token count, because many shoppers share a carrier's address. */
  addressRequestsPerMinute: 1200,
  /** docs/guides/dashboard.md states these two. */
  uploadBytes: 64 * 2 ** 20,
  wrongAdminKeysPerMinute: 10,
  /** A webhook or a post of orders, and an export. docs/guides/orders.md states these three. */
  orderBytes: 16 * 2 ** 20,
  ordersPerPost: 1000,
  exportRows: 500_000,
};
