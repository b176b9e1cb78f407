import type { ServerResponse } from 'node:http';

export interface Reply {
  status?: number;
  type: string;
  body: string | Uint8Array;
}

/** A request that the studio will not carry out. Any other error is answered with 422. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function send(response: ServerResponse, { status = 200, type, body }: Reply): void {
  response.writeHead(status, {
    'Content-Type': typeof body === 'string' ? `${type}; charset=utf-8` : type,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    // Another site could frame the studio, and trick a click out of its user.
    'Content-Security-Policy': "frame-ancestors 'self'",
  });
  response.end(body);
}
