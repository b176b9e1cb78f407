/** JSON for a page. No text in it can end its script element, or read as a `%resource()%` token. */
export function pageJson(value: unknown): string {
  return JSON.stringify(value)
    .replaceAll('<', '\\u003c')
    .replaceAll('%resource', '\\u0025resource');
}
