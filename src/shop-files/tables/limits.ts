/** docs/guides/codes.md states these. */
export const LIMITS = {
  fileBytes: 512 * 2 ** 20,
  /** A workbook, once unpacked, and how many times its packed size that may be. */
  unpackedBytes: 512 * 2 ** 20,
  compression: 100,
};
