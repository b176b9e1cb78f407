import { SaxesParser } from 'saxes';
import { openZip, type Zip } from '../zip/open-zip.ts';
import { ImportError } from './cells.ts';
import { LIMITS } from './limits.ts';

const MAX_PARTS = 2000;
/** A small part can pack very well, and costs little to read. */
const SMALL_BYTES = 4 * 2 ** 20;
const MAX_CHARACTERS_IN_A_TAG = 2 ** 20;
const MAX_DEPTH = 50;

/** Names come without their prefix. */
export interface Listener {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what stood last in the element. */
  close?(name: string, text: string): void;
}

export interface ZippedXml {
  /** Each part's unpacked size, by its path in lower case. */
  sizes: Map<string, number>;
  /** Parses a part, and yields after each piece of it. One that is missing is empty. */
  stream(path: string, listener: Listener): AsyncGenerator<void>;
  read(path: string, listener: Listener): Promise<void>;
  close(): void;
}

const damaged = (error: unknown): ImportError =>
  error instanceof ImportError
    ? error
    : new ImportError(
        `This workbook or archive is damaged (${(error as Error).message}). Save the sheet as CSV.`,
      );

/** Judged before anything is unpacked. */
function refuseBomb({ entries, packedBytes }: Zip): void {
  const unpacked = entries.reduce((sum, part) => sum + part.bytes, 0);
  const size = `The workbook unpacks to ${Math.round(unpacked / 2 ** 20)} MiB`;
  if (unpacked > LIMITS.unpackedBytes) {
    throw new ImportError(
      `${size}, and the limit is ${LIMITS.unpackedBytes / 2 ** 20}. Save the sheet as CSV.`,
    );
  }
  const isDense = (bytes: number, from: number): boolean =>
    bytes > SMALL_BYTES && bytes > from * LIMITS.compression;
  if (
    isDense(unpacked, packedBytes) ||
    entries.some((part) => isDense(part.bytes, part.packedBytes))
  ) {
    throw new ImportError(
      `${size}, and is compressed over ${LIMITS.compression} times, unlike any real table. Save the sheet as CSV.`,
    );
  }
}

/** Opens a zip archive of XML files, as a workbook is, and reads them in little memory. */
export async function openZippedXml(file: string): Promise<ZippedXml> {
  let zip: Zip | undefined;
  try {
    zip = await openZip(file, MAX_PARTS);
    refuseBomb(zip);
  } catch (error) {
    zip?.close();
    throw damaged(error);
  }
  const parts = new Map(zip.entries.map((entry) => [entry.path.toLowerCase(), entry]));

  async function* stream(path: string, { open, close }: Listener): AsyncGenerator<void> {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return;
    const parser = new SaxesParser({ position: false, xmlns: false });
    const bare = (name: string): string => name.slice(name.indexOf(':') + 1);
    let [text, sinceTag, depth] = ['', 0, 0];
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      sinceTag = 0;
      if (++depth > MAX_DEPTH) throw new Error('its XML is nested too deeply');
      open?.(bare(name), attributes);
    });
    parser.on('closetag', ({ name }) => (depth--, close?.(bare(name), text)));
    const decoder = new TextDecoder();
    try {
      for await (const chunk of await entry.open()) {
        if ((sinceTag += chunk.length) > MAX_CHARACTERS_IN_A_TAG)
          throw new Error('a cell is too long');
        parser.write(decoder.decode(chunk as Buffer, { stream: true }));
        yield;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  return {
    sizes: new Map([...parts].map(([path, entry]) => [path, entry.bytes])),
    stream,
    async read(path, listener) {
      const pieces = stream(path, listener);
      while (!(await pieces.next()).done);
    },
    close: zip.close,
  };
}
