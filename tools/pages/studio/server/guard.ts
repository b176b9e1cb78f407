import type { IncomingHttpHeaders } from 'node:http';

const LOOPBACK = /^((::ffff:)?127(\.\d+){3}|::1)$/;
/** Any other name could be a stranger's that has been pointed at this computer. */
const OWN_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;
/** A tunnel or a proxy connects from this computer on behalf of anyone. */
const FORWARDED = /^(forwarded|via|x-forwarded-.*|x-real-ip)$/;

export interface Caller {
  method?: string;
  headers: IncomingHttpHeaders;
  socket: { remoteAddress?: string };
}

/** Why a request may not use the studio. A page opens from any link, but the API only from the page. */
export function reasonToRefuse(
  { method, headers, socket }: Caller,
  isApi: boolean,
): string | undefined {
  const { host = '', origin, 'sec-fetch-site': site = 'none' } = headers;
  const isForwarded = Object.keys(headers).some((name) => FORWARDED.test(name));
  if (!LOOPBACK.test(socket.remoteAddress ?? '') || !OWN_HOST.test(host) || isForwarded)
    return 'The studio changes files, so it opens only on the computer that runs "npm start", at the localhost address that it prints.';
  if (!isApi) return undefined;
  const isOwnOrigin = origin === `http://${host}` || origin === `https://${host}`;
  // Browsers name the origin of every write, but not of a page's reads from its own.
  const isAllowed = isOwnOrigin || (origin === undefined && method === 'GET');
  if (isAllowed && (site === 'same-origin' || site === 'none')) return undefined;
  return 'The studio takes requests only from its own page.';
}
