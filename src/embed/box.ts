export const ELEMENT = 'campaign-arcade';

/** `key` is no attribute, since the empty copy in a router's cache of pages would have that too. */
export type Box = HTMLElement & { key?: string };

/** Makes an element without parsing markup, which a shop's Trusted Types would refuse. */
export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const entry of Object.entries(attributes)) element.setAttribute(...entry);
  element.append(...children);
  return element;
}

/** A shadow root, so that no CSS passes between the tag and the page. */
export const createBox = (key: string): ShadowRoot =>
  Object.assign(create(ELEMENT as 'div', {}), { key }).attachShadow({ mode: 'open' });

/** Adds a style sheet after those that the root has. */
export function addStyle(root: ShadowRoot, css: string, nonce = ''): void {
  try {
    // No Content-Security-Policy forbids a constructed sheet. Safari has them from 16.4.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } catch {
    root.append(create('style', { nonce }, css));
  }
}
