/** How long an answer's `Retry-After` asks to wait, in seconds or as a date, up to `maxMs`. Else 0. */
export function retryAfterMs(headers: Headers, maxMs: number): number {
  const value = headers.get('retry-after') ?? '';
  const asked = Number.isNaN(Number(value)) ? Date.parse(value) - Date.now() : Number(value) * 1000;
  return asked > 0 ? Math.ceil(Math.min(asked, maxMs)) : 0;
}
