import { domainToASCII } from 'node:url';
import { plainMarks } from '../../../sign-up/entry.ts';

/** The same text for every spelling of one mailbox: any case, plus-tag, apostrophe or Unicode form. */
export function addressKey(typed: string): string {
  const address = plainMarks(typed);
  const at = address.lastIndexOf('@');
  const typedDomain = address.slice(at + 1);
  const domain = (domainToASCII(typedDomain) || typedDomain.toLowerCase()).replace(/\.$/, '');
  const mailbox = address
    .slice(0, at)
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFKD')
    // By way of capitals, so that ß meets ss, and ς meets σ.
    .toLowerCase()
    .toUpperCase()
    .replace(/(?!^)\+.*/, '')
    .toLowerCase()
    .normalize('NFKC');
  // Gmail ignores dots, and has two names.
  const isGmail = domain === 'gmail.com' || domain === 'googlemail.com';
  return isGmail ? `${mailbox.replaceAll('.', '')}@gmail.com` : `${mailbox}@${domain}`;
}
