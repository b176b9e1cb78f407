import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { decodeEntities } from './entities.ts';
import type { Catalogue } from './listing.ts';
import { ATTRIBUTES, catalogueOfFeed, type FeedItem } from './merchant.ts';

const GOOGLE_PREFIX = /xmlns:([\w.-]+)\s*=\s*["']https?:\/\/base\.google\.com\/ns\/1\.0/g;
const LITERAL = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)/g;

/** One key, the tag's name, holds its children, and `:@` holds its attributes. */
type XmlNode = Record<string, unknown>;

const nameOf = (node: XmlNode): string => Object.keys(node).find((key) => key !== ':@') ?? '';
const localNameOf = (node: XmlNode): string => nameOf(node).replace(/^.*:/, '').toLowerCase();

function childrenOf(node: XmlNode): XmlNode[] {
  const children = node[nameOf(node)];
  return Array.isArray(children) ? children : [];
}

function textOf(node: XmlNode, isLiteral = false): string {
  const text = node['#text'];
  if (typeof text === 'string') return isLiteral ? text : decodeEntities(text);
  return childrenOf(node)
    .map((child) => textOf(child, '#cdata' in node))
    .join('');
}

/** An Atom link has its address in an attribute, and may lead elsewhere than the product's page. */
function valueOf(node: XmlNode): string {
  const { href = '', rel = 'alternate' } = (node[':@'] ?? {}) as Record<string, string>;
  return rel === 'alternate' ? textOf(node).trim() || decodeEntities(href).trim() : '';
}

function itemOf(node: XmlNode, index: number, prefixes: Set<string>): FeedItem {
  // Google's own element wins over RSS's or Atom's, and those over any other namespace's.
  const rank = (child: XmlNode): number => {
    const [prefix = '', local] = nameOf(child).split(':');
    return local === undefined ? 1 : prefixes.has(prefix) ? 0 : 2;
  };
  const values = new Map<string, string>();
  for (const child of childrenOf(node).sort((a, b) => rank(a) - rank(b))) {
    const name = localNameOf(child);
    if (!values.get(name)) values.set(name, valueOf(child));
  }
  const fields = Object.entries(ATTRIBUTES).map(([field, name]) => [field, values.get(name) ?? '']);
  return { ...Object.fromEntries(fields), place: `item ${index + 1}` } as FeedItem;
}

function findItems(nodes: XmlNode[]): XmlNode[] {
  return nodes.flatMap((node) =>
    ['item', 'entry'].includes(localNameOf(node)) ? [node] : findItems(childrenOf(node)),
  );
}

function parseXml(text: string): XmlNode[] {
  if (/<!ENTITY/i.test(text.replace(LITERAL, ''))) {
    throw new Error(
      'It declares XML entities, which a feed has no need of and which can exhaust the memory. Remove its <!DOCTYPE>, and write their text in place.',
    );
  }
  // Feeds often leave the & in a link unescaped, which cannot be misread.
  const verdict = XMLValidator.validate(text.replaceAll('&', '_').trimStart());
  const fix = 'It may be cut short. Mend it, or download the feed again.';
  if (verdict !== true) {
    const { line, msg } = verdict.err;
    const cause = msg.startsWith("Invalid '[")
      ? 'tags are left open at its end'
      : `line ${line}: ${msg}`;
    throw new Error(`It is not well-formed XML (${cause}). ${fix}`);
  }
  const parser = new XMLParser({
    preserveOrder: true,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    cdataPropName: '#cdata',
  });
  try {
    return parser.parse(text) as XmlNode[];
  } catch (cause) {
    throw new Error(`It cannot be read as XML (${(cause as Error).message}). ${fix}`, { cause });
  }
}

/** Reads a Google Merchant feed in RSS or Atom. */
export function readMerchantXml(text: string): Catalogue {
  const prefixes = new Set([...text.matchAll(GOOGLE_PREFIX)].map(([, prefix = '']) => prefix));
  const items = findItems(parseXml(text)).map((node, index) => itemOf(node, index, prefixes));
  if (!items.some(({ price }) => price)) {
    throw new Error(
      "It is XML, but has no <item> or <entry> with a <g:price>. Give a Google Merchant feed, or the shop's product CSV.",
    );
  }
  return catalogueOfFeed(items);
}
