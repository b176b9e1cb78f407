// What the page and the server both take for a sound entry.
import type { SignUpEntry, SignUpSettings } from '../campaign/campaign.ts';

export const FIELDS = ['email', 'name', 'phone'] as const;
export type Field = (typeof FIELDS)[number];
export type Typed = Partial<Record<Field, string>>;

export const MAX_LENGTH = { email: 254, name: 200, phone: 40 };

/** Marks that come along with a copied address, and cannot be seen. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const MAILBOX = /^[^\s\p{Cc}\p{Cs}@.,;:<>()[\]\\"]+$/u;
const LABEL = /^(?!-)[^\s\p{Cc}\p{Cs}!-,./:-@[-`{-~]+$/u;
const PHONE = /^\+?[\s().\p{Pd}/]*\+?(\p{Nd}[\s().\p{Pd}/]*){5,20}$/u;

/**
 * Puts back the ASCII that a keyboard or autocorrect has replaced: ＠ for @, 。 for a dot, a curly
 * apostrophe, a dash for a hyphen. Stored address keys depend on it, so a change needs a migration.
 */
export const plainMarks = (text: string): string =>
  text
    .replace(/[！-～﹐-﹫…]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[。｡]/g, '.')
    .replace(/[‘’‛ʼ′´]/g, "'")
    .replace(/[‐-―−─]/g, '-')
    // The hyphen key of a Japanese keyboard. After kana it is a letter.
    .replace(/([ -~])[ーｰ]+/g, '$1-');

/** Digits of any script, as 0 to 9. Unicode has each script's ten in a row. */
const plainDigits = (text: string): string =>
  text.replace(/\p{Nd}/gu, (digit) => {
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) as number) - value - 1)))
      value++;
    return String(value % 10);
  });

function isAddress(address: string): boolean {
  const [mailbox = '', domain = '', ...more] = address.split('@');
  const labels = domain.split('.');
  // Some Japanese carriers gave out mailboxes with dots in a row, or one at the end.
  const isMailbox = mailbox.length <= 64 && MAILBOX.test(mailbox.replace(/(?!^)\./g, ''));
  const hasEnding = labels.length > 1 && /^\D./.test(labels[labels.length - 1] as string);
  if (more.length > 0 || !isMailbox || !hasEnding) return false;
  try {
    return labels.every((label) => LABEL.test(label)) && !!new URL(`http://${domain}`);
  } catch {
    return false;
  }
}

/** A field as it was typed, less stray spaces and marks. Undefined if it is not what the field asks for. */
export function readField(field: Field, typed: string): string | undefined {
  let text = typed.replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
  if (field === 'phone') text = plainDigits(text);
  if (field !== 'name') text = plainMarks(text);
  if (field === 'email') text = text.replace(/ ?([@.]) ?/g, '$1').replace(/\.$/, '');
  if (text.length > MAX_LENGTH[field] || /[\p{Cc}\p{Cs}]/u.test(text)) return undefined;
  if (field === 'email') return isAddress(text) ? text : undefined;
  return field === 'name' || !text || PHONE.test(text) ? text : undefined;
}

/** The fields that a campaign asks for. */
export const fieldsAsked = (settings: SignUpSettings): Field[] =>
  FIELDS.filter((field) => field === 'email' || settings[field]);

export const isRequired = (settings: SignUpSettings, field: Field): boolean =>
  field === 'email' || settings[field] === 'required';

/** The answers that a campaign asks for, and the fields that are wrong or missing. */
export function readAnswers(
  settings: SignUpSettings,
  typed: Typed,
): { answers: Pick<SignUpEntry, Field>; faults: Field[] } {
  const answers: Pick<SignUpEntry, Field> = { email: '' };
  const faults = fieldsAsked(settings).filter((field) => {
    const text = readField(field, typed[field] ?? '');
    if (text) answers[field] = text;
    return text === undefined || (!text && isRequired(settings, field));
  });
  return { answers, faults };
}
