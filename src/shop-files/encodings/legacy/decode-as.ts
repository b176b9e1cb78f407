import { createRequire } from 'node:module';

type Iconv = typeof import('iconv-lite');

/** Most files are in Unicode, and never load it. Node's own decoders lack much of Windows' Korean. */
const iconv = (): Iconv => createRequire(import.meta.url)('iconv-lite') as Iconv;

/** Decodes a file piece by piece, and ends when it is given none. Throws for an unknown label. */
export function createDecoder(label: string): (bytes?: Uint8Array) => string {
  const native = new TextDecoder(label);
  const { encoding } = native;
  if (encoding.startsWith('utf-') || !iconv().encodingExists(encoding))
    return (bytes) => native.decode(bytes, { stream: bytes !== undefined });
  const decoder = iconv().getDecoder(encoding);
  return (bytes) => (bytes ? decoder.write(Buffer.from(bytes)) : (decoder.end() ?? ''));
}

/** Decodes bytes in a named encoding. Bytes that do not fit it become U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decode = createDecoder(encoding);
  return (decode(bytes) + decode()).replace(/^\uFEFF/, '');
}

/** A character's bytes in a code page, if it has any there. */
export function encodeCharacter(character: string, encoding: string): Buffer | undefined {
  const bytes = iconv().encode(character, encoding);
  return decodeAs(bytes, encoding) === character ? bytes : undefined;
}
