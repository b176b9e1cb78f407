import { z } from 'zod';

import { date, id, image, link, resource, text } from './fields.ts';
import { theme } from './theme.ts';

const count = z.int().min(0);

const brand = z.strictObject({
  name: text,
  logo: resource,
  icon: resource.optional().describe("The page's icon. Default: the logo, unless it is wide"),
  showName: z
    .boolean()
    .optional()
    .describe('Prints the name beside the logo. Default: unless the logo is wide, like a wordmark'),
});

export const prize = z.strictObject({
  value: text.describe('The headline: $5 off'),
  condition: text.optional().describe('The small print: On orders over $30'),
  code: z.string().min(1).optional().describe('One code for all winners. Public in a static build'),
  uniqueCodes: z.boolean().default(false).describe('The server pays imported codes, once each'),
  url: link.optional().describe('Where "Use now" leads. {code} stands for the code'),
  expires: date.optional(),
  validDays: z.int().min(1).max(3650).optional().describe('Days of validity after the day won'),
  perPlayer: z.int().min(1).default(1).describe('How many one player can win'),
  stock: count.optional().describe('How many the server pays in all'),
  dailyStock: count.optional().describe('How many the server pays in a day'),
  pace: z
    .enum(['schedule', 'day'])
    .optional()
    .describe(
      'Releases stock across the schedule, or dailyStock across each day, at secret moments',
    ),
  cost: z
    .number()
    .min(0)
    .optional()
    .describe('What one win costs the shop, for "npm run simulate"'),
  loginRequired: z
    .boolean()
    .optional()
    .describe('The server pays a guest who earns it only after a log-in'),
});

const product = z.strictObject({
  id: z.string().min(1).describe("The shop's own id, which is sent to the host app"),
  name: text,
  image,
  price: z.number().min(0),
  formerPrice: z.number().min(0).optional(),
  url: link,
  cartUrl: link
    .optional()
    .describe("A link that adds it to the cart, with the shop's id for it. Default: url"),
});

const asked = z.enum(['optional', 'required']).optional();

const signUp = z.strictObject({
  before: z
    .enum(['play', 'prize'])
    .default('play')
    .describe("Asks before the first play, or before a prize's code is shown"),
  name: asked.describe('Also asks for a name'),
  phone: asked.describe('Also asks for a phone number'),
  consent: text.optional().describe('The wording of the box for consent to marketing'),
  note: text.optional().describe('Small print in the form. A link is [words](https://...)'),
  url: z
    .string()
    .min(1)
    .optional()
    .describe('A form endpoint, for a build with no server where no host takes the entry'),
});

/** The keys under `games.<id>` that belong to the shell. */
export const gameEntry = z.strictObject({
  tiers: z
    .array(z.strictObject({ score: count, prize: z.string() }))
    .default([])
    .describe('The score that wins each prize, lowest first'),
  filters: z
    .strictObject({
      flash: z.boolean().default(true).describe('A flash and glow on a hit'),
      grey: z.boolean().default(true).describe('A fade to grey at the end of a run'),
      crt: z.boolean().default(false).describe('The look of an old television'),
    })
    .prefault({}),
  art: z
    .record(z.string(), resource)
    .optional()
    .describe('A picture in place of a frame or sequence: { "coin": "resources/leaf.png" }'),
});

/** campaign.json as it is written. The check adds the keys of each game. */
export const campaignFile = z.strictObject({
  $schema: z.string().optional(),
  id: id.describe("Keeps this campaign's storage apart from others. Never change it while live"),
  demo: z.boolean().default(false).describe('Builds the demo shop; the server makes demo codes'),
  title: text,
  description: text.optional().describe('For link previews and shares'),
  brand,
  theme: theme.prefault({}),
  languages: z.array(z.string()).min(1).default(['en']).describe('The first is the fallback'),
  messages: z
    .record(z.string(), z.record(z.string(), z.string()))
    .default({})
    .describe('Replaces built-in wording, by language and key'),
  resourceVersion: count.default(1).describe("Raise it to empty every player's cache"),
  budgetKb: z.number().positive().optional().describe('The most that a game may download to start'),
  orientation: z
    .enum(['forced', 'play', 'never'])
    .default('forced')
    .describe(
      'What an upright phone shows on its side: all of a landscape game, its run, or nothing',
    ),
  autoStart: z.boolean().default(false).describe('Skips the start screen'),
  defaultGame: z.string().optional().describe('The default is the first under games'),
  games: z.record(z.string(), z.unknown()),
  schedule: z
    .strictObject({
      timeZone: z.string().default('UTC').describe('An IANA name, such as Asia/Shanghai'),
      start: date.optional(),
      end: date.optional().describe('A date without a time includes that whole day'),
    })
    .prefault({}),
  plays: z
    .strictObject({
      perDay: z.int().min(1).optional().describe('For all games together. Default: no limit'),
      shareBonus: count.default(0).describe('The most extra plays that sharing earns in a day'),
    })
    .prefault({}),
  prizes: z.record(id, prize).default({}),
  signUp: signUp.optional().describe('Adds a form. {} asks for an e-mail address'),
  terms: z
    .array(text)
    .default([])
    .describe('The paragraphs of the rules panel. A link is [words](https://...)'),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, 'Write an ISO 4217 code, such as USD or CNY')
    .default('USD'),
  products: z.array(product).default([]),
  share: z
    .strictObject({
      url: z
        .url({ protocol: /^https?$/, error: 'Write a whole address, with https://' })
        .optional()
        .describe("The campaign's public address. Default: the page's own"),
      image: image.optional().describe('For link previews: a PNG or JPEG of 1200x630'),
      params: z
        .array(z.string())
        .default([])
        .describe('URL parameters that a shared link keeps, besides game, lang and utm_*'),
    })
    .prefault({}),
  host: z
    .strictObject({
      origins: z.array(z.string()).default([]).describe('Other origins that may frame the game'),
      schemes: z.array(z.string()).default([]).describe('Link schemes besides http(s): myshop'),
      wechatPage: z.string().optional().describe('The mini-program page that handles requests'),
    })
    .prefault({}),
  analytics: z
    .strictObject({
      host: z.boolean().default(false).describe('Send the funnel to the host app'),
      dataLayer: z.boolean().default(false).describe('Push it to window.dataLayer'),
      beaconUrl: z.string().optional().describe('POST it to this URL'),
    })
    .prefault({}),
  server: z
    .strictObject({
      anonymous: z.boolean().default(false).describe('Let people play without logging in'),
      origins: z.array(z.string()).default([]).describe('Other origins that may call the API'),
    })
    .prefault({}),
});

export type CampaignFile = z.infer<typeof campaignFile>;
