import { decodeAnyText, type DecodedText } from '../../shop-files/encodings/decode-any-text.ts';

/** Decodes campaign.json, with its own `languages` as a hint at a legacy encoding. */
export function decodeCampaign(bytes: Buffer): DecodedText {
  // It cannot be parsed yet: the second byte of a Big5 or Shift_JIS character may be a backslash.
  const list = /languages[^\w[]{1,40}\[([^\]]{0,1000})\]/.exec(bytes.toString('latin1'))?.[1];
  return decodeAnyText(bytes, list?.match(/(?<![\w-])[a-z]{2,3}(?:[-_]\w+)*(?![\w -])/gi) ?? []);
}
