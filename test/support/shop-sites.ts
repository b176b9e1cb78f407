import { en } from '../../src/campaign/messages/en.ts';

/** Every text of a campaign that is written for each language. */
const textsOf = (value) =>
  value?.en ? [value] : typeof value === 'object' ? Object.values(value).flatMap(textsOf) : [];

/** A real campaign in yen, with dates, one play a day, an added language and every report on. */
export const SALE = {
  edit(json) {
    json.demo = false;
    json.schedule = { timeZone: 'Asia/Tokyo', start: '2030-11-01 10:00', end: '2030-11-11' };
    json.plays = { perDay: 1, shareBonus: 1 };
    json.currency = 'JPY';
    Object.assign(json.products[0], { price: 5900, formerPrice: 7900 });
    json.languages.push('de');
    for (const text of textsOf(json)) text.de = text.en;
    json.messages = { en: { start: 'Win now' }, de: { start: 'Spielen' } };
    json.share = { ...json.share, url: 'https://play.example.com/', params: ['store'] };
    json.host = { origins: ['https://shop.example.com'] };
    json.analytics = { host: true, dataLayer: true, beaconUrl: 'collect' };
  },
};
export const DURING_SALE = '2030-11-05T12:00+09:00';

export const BUILT_IN = ['en', 'zh-CN', 'de', 'fr', 'es', 'pt-BR', 'ja', 'ko', 'zh-TW', 'id', 'ar'];

/** Every built-in language, with a pale palette, and the long words of a German shop. */
export const inEveryLanguage = (style) => ({
  edit(json) {
    json.languages = BUILT_IN;
    json.orientation = 'play';
    // The soft style has the picker, and the other the button that leads to a second game.
    if (style === 'soft') json.games.catch = { tiers: json.games.runner.tiers };
    json.theme = { style, background: '#fdf0f2', primary: '#f4b8c4', accent: '#fbe3d0' };
    for (const text of textsOf(json)) for (const tag of BUILT_IN) text[tag] ??= text.en;
    json.title.de = 'Frühlingsgewinnspiel zum Geschäftsjubiläum';
    json.prizes['free-shipping'].value.de = 'Versandkostenfreigutschein';
    json.prizes['five-off'].value.de = '5 € Willkommensgutschein';
    json.prizes['free-shipping'].value.ar = 'توصيل مجاني';
    json.products[0].name.de = 'Geräuschunterdrückungskopfhörer mit Ladestation';
  },
});

export const MARKUP = `"'></title></script><img id=injected src=x>&amp; $& %MODE% %resource(x)% <!--`;
const LONG = 'The Grand Midsummer Anniversary Shopping Festival of Wonderful Bargains';

/** A campaign whose every string is markup in its first language, and whose English is long. */
export const AWKWARD = {
  edit(json) {
    for (const text of textsOf(json)) Object.assign(text, { de: MARKUP, en: LONG });
    json.languages.unshift('de');
    const keys = [...Object.keys(en), 'runner.name', 'runner.howTo'];
    const marked = (key) => [key, [MARKUP, ...(en[key]?.match(/\{\w+\}/g) ?? [])].join(' ')];
    json.messages = {
      de: Object.fromEntries(keys.map(marked)),
      en: { 'runner.name': LONG, 'runner.howTo': `${LONG}. ${LONG}.` },
    };
    json.prizes['free-shipping'].code = '<b/id=injected>0123456789ABCDEFGHIJKLMNOPQRSTUV';
    Object.assign(json.products[0], { price: 1234567, formerPrice: 2345678 });
  },
};
