import { MANIFEST_ELEMENT_ID, type PageManifest } from '../../../src/assets/assets.ts';
import { pageJson } from '../page-json.ts';

const TOKEN = /%resource(?:-(original|inline))?\((.+?)\)%/g;
const DISGUISED = /https:\/\/resource\.invalid\/([\da-f]+)\//g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** Hides `%resource()%` tokens from Vite, which would reject them as malformed URLs. */
export function disguiseTokens(html: string): string {
  const hex = (token: string): string => Buffer.from(token).toString('hex');
  return html.replace(TOKEN, (token) => `https://resource.invalid/${hex(token)}/`);
}

/** Replaces `%resource(name)%`, and its `-original` and `-inline` forms, with what `urlOf` answers. */
export async function replaceTokens(
  html: string,
  urlOf: (name: string, form?: string) => Promise<string | undefined>,
): Promise<string> {
  const plain = html.replace(DISGUISED, (_, hex: string) => Buffer.from(hex, 'hex').toString());
  const urls = new Map<string, string>();
  for (const [token, form, written = ''] of plain.matchAll(TOKEN)) {
    const name = unescapeHtml(written).normalize();
    const url = await urlOf(name, form);
    if (!url) throw new Error(`The page refers to ${name}, which is not in public/resources.`);
    urls.set(token, url);
  }
  return plain.replace(TOKEN, (token) => urls.get(token) ?? token);
}

/** Adds the manifest as a data block, which a CSP allows because it is never run. */
export function addManifest(html: string, data: PageManifest): string {
  const json = pageJson(data);
  const block = `<script type="application/json" id="${MANIFEST_ELEMENT_ID}">${json}</script>`;
  return html.replace(/<\/head>|$/i, (end) => block + end);
}

function unescapeHtml(text: string): string {
  return text.replace(/&(?:#(\d+)|(\w+));/g, (entity, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(code)) : (ENTITIES[name as string] ?? entity),
  );
}
