import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chooseLanguage, createTranslate, directionOf } from '../../src/campaign/language.ts';
import { splitAtLinks } from '../../src/campaign/links-in-text.ts';
import { builtInMessages, messageSets } from '../../src/check/settings/built-in-messages.ts';
import { placeholdersIn } from '../../src/check/settings/checks/wording.ts';
import { inspectCampaign } from '../../src/check/settings/inspect-campaign.ts';
import { formatProblems } from '../../src/check/problem.ts';
import { demoCampaign, demoCampaignJson } from '../support/demo-campaign.ts';
import { BUILT_IN } from '../support/shop-sites.ts';

const GAMES = ['runner', 'duck-hunt', 'catch', 'wheel'];
const reportOn = (edit) => formatProblems('c', inspectCampaign(demoCampaignJson(edit)).problems);

test.each(BUILT_IN)('%s has every message, and each is whole for any number', (tag) => {
  for (const set of messageSets([...GAMES, 'signUp'])) {
    expect(Object.keys(set[tag]).sort()).toEqual(Object.keys(set.en).sort());
    const t = createTranslate(set[tag], tag);
    for (const [key, english] of Object.entries(set.en)) {
      const names = placeholdersIn(english).sort();
      expect(placeholdersIn(set[tag][key]).sort(), key).toEqual(names);
      for (const count of [0, 1, 2, 3, 11, 100, 1_000_000])
        expect(t(key, Object.fromEntries(names.map((name) => [name.slice(1, -1), count])))).toMatch(
          /^[^{}#]+$/,
        );
    }
  }
});

test('a plural follows its language’s rules, and an exact number comes first', () => {
  const m = '{n, plural, =7 {week} zero {Z} one {O} two {T} few {F} many {M} other {# {what}}}!';
  const forms = (tag, counts) =>
    counts.map((n) => createTranslate({ m }, tag)('m', { n, what: '#' })).join(' ');
  expect(forms('ar', [0, 1, 2, 3, 7, 11])).toBe('Z! O! T! F! week! M!');
  expect(forms('fr', [0, 1, 2])).toBe('O! O! 2 #!');
  expect(forms('de', [0, 1, 1000])).toBe('0 #! O! 1.000 #!');
  expect(forms('ja', [1])).toBe('1 #!');
});

test('German counts one play and two plays', () => {
  const t = createTranslate(builtInMessages(GAMES, 'de'), 'de');
  expect([1, 2].map((count) => /Spiele?\b/.exec(t('playsLeft', { count }))[0])).toEqual([
    'Spiel',
    'Spiele',
  ]);
});

test('a campaign holds only its own languages, and its messages outrank the built-in ones', () => {
  const { messages } = demoCampaign((json) =>
    Object.assign(json, { languages: ['de-AT'], messages: { 'de-AT': { start: 'Gemma' } } }),
  );
  expect(messages).toEqual({
    'de-AT': expect.objectContaining({ start: 'Gemma', copy: 'Kopieren' }),
  });
});

test('the consent names e-mail and text messages if the form asks for a phone number', () => {
  const consents = (signUp, messages = {}) =>
    Object.values(
      demoCampaign((json) => Object.assign(json, { languages: BUILT_IN, signUp, messages }))
        .messages,
    ).map((each) => each['signUp.consent']);
  const TEXTS = /text message|SMS|短信|簡訊|문자 메시지|الرسائل النصية/;
  const named = consents({ phone: 'optional' });
  expect(new Set(named).size).toBe(11);
  for (const consent of named)
    for (const part of [TEXTS, /e-?mail|correo|邮件|郵件|メール|이메일|البريد/i, '{brand}'])
      expect(consent).toMatch(part);
  expect(consents({}).join()).not.toMatch(TEXTS);
  expect(consents({ phone: 'required' }, { en: { 'signUp.consent': 'Ours' } })[0]).toBe('Ours');
});

test('Hong Kong gets traditional characters, and only some languages run right to left', () => {
  const chosen = ['zh-HK', 'zh-Hant', 'zh-Hans-TW', 'zh'].map((tag) =>
    chooseLanguage(['zh-CN', 'zh-TW'], [tag]),
  );
  expect(chosen).toEqual(['zh-TW', 'zh-TW', 'zh-CN', 'zh-CN']);
  expect(['ar', 'ar-EG', 'he', 'arn', 'de'].map(directionOf)).toEqual([
    'rtl',
    'rtl',
    'rtl',
    'ltr',
    'ltr',
  ]);
});

test.each([
  ['See [our policy](https://a.example/p_(1)).', [['our policy', 'https://a.example/p_(1)']]],
  [
    'At https://a.example/p?x=1, or (https://b.example).',
    [['https://a.example/p?x=1'], ['https://b.example']],
  ],
  ['详见https://a.example/p。谢谢', [['https://a.example/p']]],
  ['<a href="https://a.example">x</a> **b** [c] (d)', []],
])('the term %s has its links', (term, links) => {
  const found = splitAtLinks(term).flatMap(({ text, url }) =>
    url ? [[...new Set([text, url])]] : [],
  );
  expect(found).toEqual(links);
});

test('no character of a term is lost', () => {
  const piece = fc.oneof(fc.string(), fc.constantFrom('[a]', '(b)', 'https://c.d', '"', ' '));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(
        splitAtLinks(pieces.join(''))
          .map(({ text, typed = text }) => typed)
          .join(''),
      ).toBe(pieces.join(''));
    }),
  );
});

test.each([
  [(json) => (json.title = ''), /error: title: It is empty/],
  [(json) => (json.brand.name = ' \u200b'), /error: brand.name: It is empty/],
  [
    (json) => (json.prizes['five-off'].value = { en: '', 'zh-CN': '' }),
    /error: prizes.five-off.value: It is empty/,
  ],
  [(json) => (json.theme.font = 'resources/Brand.woff2'), /warning: theme.font: .*theme.fontFile/],
  [
    (json) => (json.terms = ['[Policy](javascript:alert(1))']),
    /warning: terms\[0\]: .*not a link that the game may open/,
  ],
  [(json) => (json.terms = ['[Write](mailto:a@b.example)']), /^$/],
  [(json) => (json.messages = { en: { points: '{score, plural, one {# pt}}' } }), /needs "other"/],
  [
    (json) => (json.messages = { en: { points: '{count, plural, other {#}}' } }),
    /Nothing fills in \{count\}/,
  ],
  [(json) => (json.games.runner.hero.image = 'a.png'), /hero.image: .*Keep one of the two/],
  [
    (json) => (json.games.runner.enemies = [{ height: 50 }]),
    /enemies\[0\].skeleton: It is missing.*"image"/,
  ],
  [(json) => delete json.games.runner.hero.animations, /hero.animations: It is missing/],
])('the edit %# is reported as %s', (edit, report) => expect(reportOn(edit)).toMatch(report));
