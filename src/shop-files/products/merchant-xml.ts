import { SaxesParser } from 'saxes';
import type { Answers } from './answers.ts';
import { decodeEntities } from './entities.ts';
import type { Catalogue } from './listing.ts';
import { ATTRIBUTES, catalogueOfFeed, type FeedItem } from './merchant.ts';

const GOOGLE_PREFIX = /xmlns:([\w.-]+)\s*=\s*["']https?:\/\/base\.google\.com\/ns\/1\.0/g;
const LOOSE = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<!ENTITY|&(?:#?\w+;)?|\]\]>/gi;

/** An element directly inside an item, with all the text in it. */
interface Field {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

const localName = (name: string): string => name.replace(/^.*:/, '').toLowerCase();

/** Feeds have a bare & in links, HTML's entities and control characters, none of which can be misread. */
function wellFormed(text: string): string {
  const repair = (part: string): string => {
    if (part.startsWith('<![')) return part;
    if (part.startsWith('<!--')) return part.replace(/[^\r\n]+/g, '');
    if (part.startsWith('<')) {
      throw new Error(
        'It declares XML entities, which a feed has no need of and which can exhaust the memory. Remove its <!DOCTYPE>, and write their text in place.',
      );
    }
    return decodeEntities(part).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  };
  return text
    .replace(LOOSE, repair)
    .replace(/[^\t\n\r -\uFFFD]/g, ' ')
    .trimStart();
}

/** An Atom link has its address in an attribute, and may lead elsewhere than the product's page. */
function valueOf({ attributes: { href = '', rel = 'alternate' }, text }: Field): string {
  return rel === 'alternate' ? text.trim() || href.trim() : '';
}

function itemOf(children: Field[], index: number, prefixes: Set<string>): FeedItem {
  // Google's own element wins over RSS's or Atom's, and those over any other namespace's.
  const rank = (child: Field): number => {
    const [prefix = '', local] = child.name.split(':');
    return local === undefined ? 1 : prefixes.has(prefix) ? 0 : 2;
  };
  const values = new Map<string, string>();
  for (const child of children.sort((a, b) => rank(a) - rank(b))) {
    const name = localName(child.name);
    if (!values.get(name)) values.set(name, valueOf(child));
  }
  const fields = Object.entries(ATTRIBUTES).map(([field, name]) => [field, values.get(name) ?? '']);
  return { ...Object.fromEntries(fields), place: `item ${index + 1}` } as FeedItem;
}

function findItems(text: string): FeedItem[] {
  const prefixes = new Set([...text.matchAll(GOOGLE_PREFIX)].map(([, prefix = '']) => prefix));
  const parser = new SaxesParser({ xmlns: false });
  const items: FeedItem[] = [];
  const fields: Field[] = [];
  /** 0 outside an item, 1 in it, and more in its fields. */
  let depth = 0;
  /** Whether in the part of a structured title that is not its text. */
  let isSourceType = false;
  const addText = (more: string): void => {
    if (depth > 1 && !isSourceType) (fields.at(-1) as Field).text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (depth > 0 || ['item', 'entry'].includes(localName(name))) depth++;
    isSourceType = localName(name) === 'digital_source_type';
    if (depth === 2) fields.push({ name, attributes, text: '' });
  });
  parser.on('closetag', () => {
    isSourceType = false;
    if (depth > 0 && --depth === 0) items.push(itemOf(fields.splice(0), items.length, prefixes));
  });
  parser.on('error', ({ message }) => {
    throw new Error(
      `It is not well-formed XML at line ${message} It may be cut short. Correct it, or download the feed again.`,
    );
  });
  parser.write(wellFormed(text)).close();
  return items;
}

/** Reads a Google Merchant feed in RSS or Atom. */
export function readMerchantXml(text: string, answers: Answers): Catalogue {
  const items = findItems(text);
  if (!items.some(({ price }) => price)) {
    throw new Error(
      "It is XML, but has no <item> or <entry> with a <g:price>. Give a Google Merchant feed, or the shop's product CSV.",
    );
  }
  return catalogueOfFeed(items, answers);
}
