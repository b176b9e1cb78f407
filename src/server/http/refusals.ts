import { LIMITS } from '../limits.ts';

/** Each refusal's status and message. */
export const REFUSALS = {
  'bad-request': [400, 'The request is malformed.'],
  'log-in': [401, 'Send a token in the header "Authorization: Bearer".'],
  'guests-only': [401, "The server has no JWT_KEY or JWKS_URL to check a shop's token with."],
  'admin-key': [401, 'Send ADMIN_KEY in the header "Authorization: Bearer".'],
  'bad-signature': [401, "The signature does not fit the body and the server's secret."],
  'not-started': [403, 'The campaign has not started.'],
  ended: [403, 'The campaign has ended.'],
  'no-plays': [403, 'The player has no plays left today.'],
  'no-prizes': [403, 'This game of chance has no prize that can be won now. No play was used.'],
  'sign-up': [403, 'The player must sign up first.'],
  blocked: [403, 'The player is blocked.'],
  'unknown-run': [404, 'This player has started no such run.'],
  stale: [
    409,
    "The page's game settings are not the server's. Deploy both from one campaign.json.",
  ],
  'key-used': [409, 'This key has started a run of another game. Use a new key.'],
  expired: [410, `The run started more than ${LIMITS.runLifeMs / 3_600_000} hours ago.`],
  'too-large': [413, `The body is larger than ${LIMITS.bodyBytes / 1024} KiB.`],
  'bad-log': [
    422,
    'The log has inputs that are unknown, out of order or after the end of the run.',
  ],
  'too-fast': [422, 'The run is longer than the time that has passed since its start.'],
  'too-many': [429, 'Too many requests. Try again in a minute.'],
  // A page drops a run that is refused with a status below 429.
  paused: [503, 'The campaign is paused. Send this again once it has resumed.'],
} as const;

export type RefusalCode = keyof typeof REFUSALS;

/** The server's verdict on a request. It is sent as `{ refused, message }`. */
export class Refused extends Error {
  readonly status: number;

  constructor(
    readonly refused: RefusalCode,
    message: string = REFUSALS[refused][1],
  ) {
    super(message);
    this.status = REFUSALS[refused][0];
  }
}
