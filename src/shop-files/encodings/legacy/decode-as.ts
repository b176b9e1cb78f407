/** Decodes bytes in a named encoding. Bytes that do not fit it become U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, some versions of Node read Windows-1252 as Latin-1, which lacks € and œ.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.replace(/^\uFEFF/, '');
}
