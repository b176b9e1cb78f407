import type { Writing } from './writing.ts';

type Oddities = Writing['oddities'];

const FOREIGN_LETTER_BITS = 15;
const SYMBOL_BITS = 16;
const EVERYDAY_SYMBOLS = '€£’‘“”„«»–—…•·°©®™×№¡¿\xa0،؛؟';
const EVERYDAY_SYMBOL_BITS = 7.5;

const VOWEL = '[aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýœąęěůőűăıāēīūėįų]';
const CONSONANT = `(?:(?!${VOWEL})\\p{L})`;
const odd = (source: string, bits: number): Oddities[number] => [new RegExp(source, 'giu'), bits];

const ANY_ALPHABET: Oddities = [
  [/\p{Ll}(?=\p{Lu})(?:(?<![a-z])|(?![A-Z]))/gu, 9],
  [/\p{Lu}\p{Lu}\p{Ll}(?<![A-Za-z]{3})/gu, 7],
  [/\p{L}[^\p{L}\p{M}\0-\x7f’\xa0–—…·]+(?=\p{L})/gu, 9],
  [/(?<!\p{L})[^\p{L}\p{M}\0-\x7f’‘“„«¡¿\xa0–—…•،](?=\p{L})/gu, 5],
  [/\p{L}[£€«„¡¿№•]/gu, 6],
  [/[^\p{L}\p{M}\0-\x7f\xa0](?=[^\p{L}\p{M}\0-\x7f\xa0])/gu, 4],
];

const LATIN: Oddities = [
  odd('è[jk]', 6),
  odd('(?<=[À-ž]{2})[À-ž]', 4),
  odd('(?<![\\p{L}])[À-ž]{2,}(?!\\p{L})', 8),
  odd(`(?<=${CONSONANT}{2})[čćďňřŕśšťźżžłńşţğðþñçľĺ](?!${VOWEL})`, 6),
  odd(`(?<=${CONSONANT})[čćňŕńşğðþñľĺ](?=${CONSONANT})`, 4),
  odd(`(?<!\\p{L})[čćďňřŕśšťźżžłńşţğðþñçľĺß](?!\\p{L})`, 8),
  odd(`(?<=${VOWEL})[ąęěůăıýő]|[ąęěůăıýő](?=${VOWEL})`, 2),
  [/(?<!\p{L})[ÁÂÃÄÅÆÇÊËÌÍÎÏÐ-Þ](?!\p{L})/gu, 5],
];

/** Other alphabets share no word with Latin letters, and have few words of one letter. */
const NOT_LATIN: Oddities = [
  [/[a-zA-Z](?<!\\[nrt])(?=[^\P{L}\0-\x7f])|[^\P{L}\0-\x7f](?=[a-zA-Z])/gu, 12],
  [/^[^\P{L}\0-\x7f]$/gmu, 5],
  [/^(?![^]*[^\P{L}\0-\x7f]{2})/gu, 10],
  [/(?<=\p{Lu})[^\P{Lu}\0-\x7f]/gu, 1],
];

/** Each language's letters beyond ASCII, the most used first, and where they do not stand. */
const LATIN_LETTERS: Record<string, [letters: string, ...Oddities]> = {
  en: ['é'],
  de: ['üäößé', odd(`(?<!${VOWEL})ß`, 6)],
  fr: [
    'éèàêçôîâûùœïë',
    odd(`[èê](?!${CONSONANT})|à\\p{L}|ç(?![aouû])|(?<!o)ù|(?<![aou])[ïë]|î(?![tnlcm])`, 7),
  ],
  es: ['óíáéñúüºª', odd(`ñ(?!${VOWEL})|(?<!${VOWEL})ñ`, 7)],
  pt: ['ãçáéíóêõúâàôºª', odd('õ(?!e)|ã(?=\\p{L})(?![oes])|\\p{L}à|ê(?=\\p{L})(?![nsmb])', 7)],
  it: ['èàùòéì', odd('[èàùòì]\\p{L}', 7)],
  ca: ['óéàèíçòúïü', odd(`[èò]${VOWEL}|(?<!${VOWEL})ï`, 7)],
  nl: ['ëéïèöü', odd(`(?<!${VOWEL})[ëï]|è${VOWEL}`, 7)],
  sv: ['äåöé'],
  fi: ['äö'],
  da: ['åøæé', odd('[øæ][aeiouyáéí]', 6)],
  no: ['åøæé', odd('[øæ][aeouáéí]', 6)],
  is: ['ðáíéóþúöæý', odd('(?<!\\p{L})ð|\\p{L}þ', 7), odd('^.', 2)],
  pl: ['łęąóżśćńź', odd('(?<!\\p{L})[ęąń]', 7)],
  cs: ['íáéěřčžýšůúňťďó', odd('(?<![bdfmnptv])ě', 7)],
  sk: ['áíéčžýúšťľôóňäďĺŕ'],
  hr: ['čšžćđ'],
  sl: ['čšž'],
  hu: ['éáóöíőüúű'],
  ro: ['ăţşîâ'],
  tr: ['ıüşçğöİâî', odd('(?<!\\p{L})ğ', 7)],
  lt: ['šėįųžąūčę'],
  lv: ['āēīšūņļžķģč'],
  et: ['äõüöšž'],
};

/** Hebrew's letters lie where the small Cyrillic and Greek ones do. */
const NO_CAPITAL: Oddities[number] = [/^(?![^]*[Ά-ΩЀ-Я])/g, 5];

const CYRILLIC: Oddities = [
  NO_CAPITAL,
  odd('(?<!\\p{L})[ьыъ]|[аеиоуыэюяіїє][ьыъ]|[бвгджзклмнпрстфхцчшщ]й', 7),
  odd('(?<=[бвгджзклмнпрстфхцчшщ]{3})[бвгджзклмнпрстфхцчшщ]|(?<=[аеиоуыэюя]{2})[аеиоуыэ]', 3),
  odd('(?<!\\p{L})[бвгджзйклмнпрстфхцчшщ]{2,}(?!\\p{L})', 6),
];

const OTHER_LETTERS: Record<string, [letters: string, ...Oddities]> = {
  ru: ['оеаинтсрвлкмдпуяыьзбгйчюжхшцщфэёъ', ...CYRILLIC],
  uk: ['оанивіретксдлумпязьбгчйхцжюєшїфщґ', ...CYRILLIC],
  bg: ['аеоинтрсвлдкпзмъяубгчцжфйшщхюь', ...CYRILLIC],
  sr: ['аиоенрстукдвпмљлјзгбчшцћхњжфђџ', ...CYRILLIC],
  el: [
    'αοετνιρσπκμηυςλίόάέγδήωχύθφώβξζψϊϋΐ',
    NO_CAPITAL,
    [/ς\p{L}|σ(?!\p{L})|[άέήίόύώ]\p{L}*[άέήίόύώ]/gu, 8],
    [/(?<!\p{L})[Α-Ωα-ω][α-ω]{4,}(?!\p{L})/gu, 7],
  ],
  he: ['יוהלרתמאבנשקםדעפחסכןטגצזךףץ׳״', [/[םןךףץ]\p{L}|\p{L}[מנכצ](?!\p{L})/gu, 8]],
  ar: ['اليمورتنةدبعسفكحهقصجأطخإشغزضءذىثئظآؤ', [/[ةى]\p{L}|(?<!\p{L})[ةىئؤء]/gu, 8]],
  fa: ['ايرنده‌موتبسشلکزگفخپقعجآحصچطكغضذظثئژ'],
  th: ['านร่อกเม้งดัยีลวตทบิสไหปคแะพขใช็ืุู์จโำถผึศษซณธภญฟ'],
};

function writing(
  language: string,
  letters: string,
  bitsAtRank: (rank: number) => number,
  oddities: Oddities,
): Writing {
  const bits = new Map([...EVERYDAY_SYMBOLS].map((symbol) => [symbol, EVERYDAY_SYMBOL_BITS]));
  for (const [rank, letter] of [...letters].entries()) {
    bits.set(letter, bitsAtRank(rank)).set(letter.toUpperCase(), bitsAtRank(rank) + 0.5);
  }
  return {
    language,
    bitsOf: (character) =>
      bits.get(character) ?? (/\p{L}/u.test(character) ? FOREIGN_LETTER_BITS : SYMBOL_BITS),
    oddities: [...ANY_ALPHABET, ...oddities],
  };
}

/** How likely each character and each pattern of letters is in a language with an alphabet. */
export function alphabetWriting(language: string): Writing {
  const other = OTHER_LETTERS[language];
  const [letters = '', ...oddities] = other ?? LATIN_LETTERS[language] ?? [];
  return other
    ? writing(language, letters, (rank) => 3.5 + rank * 0.14, [...NOT_LATIN, ...oddities])
    : writing(language, letters, (rank) => 5.5 + rank * 0.25, [...LATIN, ...oddities]);
}
