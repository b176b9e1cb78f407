import { SPREADSHEET_EPOCH } from '../spreadsheet-dates.ts';
import type { ZippedXml } from './zipped-xml.ts';

const DAY_MS = 86_400_000;
const DAYS_FROM_1900_TO_1904 = 1462;
/** A spreadsheet keeps 15 digits of a number. */
const FIRST_INEXACT = 1e15;

const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** The number format of each of a workbook's cell styles. */
export async function readFormats(zip: ZippedXml): Promise<string[]> {
  const custom = new Map<string | undefined, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  await zip.read('xl/styles.xml', {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt') custom.set(numFmtId, formatCode.slice(0, 255));
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles)
        formats.push(custom.get(numFmtId) ?? (isBuiltInDate(Number(numFmtId)) ? 'ymd' : ''));
    },
    close: (name) => void (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

/** A number as far as its format matters to a code: a date, or digits with zeros or text around them. */
export function showNumber(stored: string, format: string, from1904: boolean): string {
  const value = Number(stored);
  if (!stored || !Number.isFinite(value)) return stored;
  if (value >= FIRST_INEXACT) return value.toExponential().toUpperCase();
  const parts: string[] = format.match(/"[^"]*"|\\.|\[[^\]]*\]|./g) ?? [];
  if (parts.some((part) => /^[dy]$/i.test(part)) && Math.abs(value) < 1e6) {
    const days = value + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
    const written = new Date(SPREADSHEET_EPOCH + Math.round(days * DAY_MS)).toISOString();
    return written.slice(0, Number.isInteger(value) ? 10 : 19);
  }
  const isPattern = parts.includes('0') && parts.every((part) => /^["\\0 -]/.test(part));
  if (!isPattern || !Number.isInteger(value) || value < 0) return String(value);
  const digits = [...String(value)];
  const first = parts.indexOf('0');
  return parts.reduceRight((shown, part, at) => {
    if (part !== '0') return part.replace(/^\\|"/g, '') + shown;
    return (digits.splice(at === first ? 0 : -1).join('') || '0') + shown;
  }, '');
}
