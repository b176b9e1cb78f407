/** `body` is absent if the answer is not JSON, as a password page or a firewall's is not. */
export interface Answer<Body> {
  status: number;
  headers?: Headers;
  /** After any redirects. */
  url?: string;
  body?: Body;
}

/** A text, or a whole number that is too long for JavaScript's numbers. */
const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** JSON in which whole numbers of 16 digits or more become text, so that no id is rounded. */
export function parseExactly(json: string): unknown {
  return JSON.parse(
    json.replace(TOKEN, (token) => (/^\d{16,}$/.test(token) ? `"${token}"` : token)),
  );
}

async function answerOf<Body>(response: Response): Promise<Answer<Body>> {
  const { status, headers, url } = response;
  const text = await response.text();
  try {
    return { status, headers, url, body: parseExactly(text) as Body };
  } catch {
    return { status, headers, url };
  }
}

/** Reads from the shop. The status is 0 where the page may not ask, so that a link can still be tried. */
export async function get<Body>(url: string, signal?: AbortSignal): Promise<Answer<Body>> {
  try {
    return await answerOf(await fetch(url, { signal, cache: 'no-store' }));
  } catch (error) {
    if (signal?.aborted || navigator.onLine === false) throw error;
    return { status: 0 };
  }
}

/** Changes the cart. It throws if no answer comes, for then nobody knows whether the change was made. */
export async function post<Body>(
  url: string,
  body: object,
  signal: AbortSignal,
  headers?: Record<string, string>,
): Promise<Answer<Body>> {
  return answerOf(
    await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Accept: 'application/json', ...headers },
      body: JSON.stringify(body),
      signal,
    }),
  );
}
