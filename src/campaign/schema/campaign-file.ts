import { z } from 'zod';

import { date, id, image, link, resource, text } from './fields.ts';
import { theme } from './theme.ts';

const count = z.int().min(0);

const brand = z.strictObject({
  name: text.meta({ title: 'Shop name' }),
  logo: resource,
  icon: resource
    .optional()
    .describe("The page's icon. Default: the logo, unless it is wide")
    .meta({ advanced: true }),
  showName: z
    .boolean()
    .optional()
    .describe('Prints the name beside the logo. Default: unless the logo is wide, like a wordmark')
    .meta({ title: 'Show the name beside the logo', help: '', advanced: true }),
});

export const prize = z.strictObject({
  value: text.describe('The headline: $5 off').meta({ title: 'Headline', help: 'Such as $5 off' }),
  condition: text
    .optional()
    .describe('The small print: On orders over $30')
    .meta({ title: 'Small print', help: 'Such as On orders over $30' }),
  code: z
    .string()
    .min(1)
    .optional()
    .describe('One code for all winners. Public in a static build')
    .meta({
      title: 'Voucher code',
      help: 'One code for all winners. Create it at your checkout too',
    }),
  uniqueCodes: z
    .boolean()
    .default(false)
    .describe('The server issues each imported code once')
    .meta({ advanced: true }),
  url: link
    .optional()
    .describe('Where "Use now" leads. {code} stands for the code')
    .meta({ title: 'Link' }),
  expires: date.optional().meta({ title: 'Last day of use', advanced: true }),
  validDays: z
    .int()
    .min(1)
    .max(3650)
    .optional()
    .describe('Days of validity after the day won')
    .meta({ title: 'Valid for, in days', help: 'Counted from the day after the win' }),
  perPlayer: z
    .int()
    .min(1)
    .default(1)
    .describe('How many one player can win')
    .meta({ advanced: true }),
  stock: count
    .optional()
    .describe('How many vouchers the server issues in total')
    .meta({ advanced: true }),
  dailyStock: count
    .optional()
    .describe('How many vouchers the server issues in a day')
    .meta({ advanced: true }),
  pace: z
    .enum(['schedule', 'day'])
    .optional()
    .describe(
      'Releases stock across the schedule, or dailyStock across each day, at secret random times',
    )
    .meta({
      help: 'The server releases the stock at secret random times',
      labels: { schedule: 'Across the campaign', day: 'Across each day' },
      advanced: true,
    }),
  cost: z
    .number()
    .min(0)
    .optional()
    .describe('What one win costs the shop, for "npm run simulate"')
    .meta({
      advanced: true,
      help: 'What one win costs the shop. If all have one, the wheel calls the costliest its top prize',
    }),
  loginRequired: z
    .boolean()
    .optional()
    .describe('A guest who wins it must log in to get the voucher')
    .meta({ title: 'Needs a log-in', advanced: true }),
});

const product = z.strictObject({
  id: z
    .string()
    .min(1)
    .describe("The shop's own id, which is sent to the host app")
    .meta({ title: 'Product id' }),
  name: text,
  image,
  price: z.number().min(0),
  formerPrice: z.number().min(0).optional(),
  url: link.meta({ title: 'Link' }),
  cartUrl: link
    .optional()
    .describe("A link that adds it to the cart, with the shop's id for it. Default: url")
    .meta({ title: 'Add-to-cart link', help: 'By default, the link above', advanced: true }),
});

const asked = z.enum(['optional', 'required']).optional();

const signUp = z.strictObject({
  before: z
    .enum(['play', 'prize'])
    .default('play')
    .describe("Asks before the first play, or before a prize's code is shown")
    .meta({
      title: 'Ask before',
      help: '',
      labels: { play: 'The first play', prize: 'A prize is shown' },
    }),
  name: asked.describe('Also asks for a name'),
  phone: asked.describe('Also asks for a phone number'),
  consent: text.optional().describe('The label of the marketing consent checkbox'),
  note: text
    .optional()
    .describe('Small print in the form. A link is [words](https://...)')
    .meta({ title: 'Small print', control: 'paragraph' }),
  url: z
    .string()
    .min(1)
    .optional()
    .describe('A form endpoint, for a build with no server where no host takes the entry')
    .meta({ title: 'Send entries to', control: 'address' }),
});

/** The keys under `games.<id>` that belong to the shell. */
export const gameEntry = z.strictObject({
  tiers: z
    .array(z.strictObject({ score: count, prize: z.string().meta({ control: 'prize' }) }))
    .default([])
    .describe('The score that wins each prize, lowest first')
    .meta({ item: 'tier' }),
  filters: z
    .strictObject({
      flash: z.boolean().default(true).describe('A flash and glow on a hit'),
      grey: z.boolean().default(true).describe('A fade to grey at the end of a run'),
      crt: z
        .boolean()
        .default(false)
        .describe('The look of an old television')
        .meta({ title: 'Old television' }),
    })
    .prefault({})
    .meta({ title: 'Effects' }),
  art: z
    .record(z.string(), resource)
    .optional()
    .describe('A picture in place of a frame or sequence: { "coin": "resources/leaf.png" }')
    .meta({
      title: 'Pictures',
      control: 'art',
      help: 'Drop a picture on anything to replace it. A white backdrop is cleared',
    }),
});

/** campaign.json as it is written. The check adds the keys of each game. */
export const campaignFile = z.strictObject({
  $schema: z.string().optional(),
  id: id
    .describe("Keeps this campaign's storage apart from others. Never change it while live")
    .meta({ title: 'Campaign id', advanced: true }),
  demo: z
    .boolean()
    .default(false)
    .describe('Builds the demo shop; the server makes demo codes')
    .meta({ advanced: true }),
  title: text.meta({ title: 'Campaign title' }),
  description: text.optional().describe('For link previews and shares'),
  brand,
  theme: theme.prefault({}),
  languages: z
    .array(z.string())
    .min(1)
    .default(['en'])
    .describe('The first is the fallback')
    .meta({ help: 'A shopper gets their own if it is here, and otherwise the first' }),
  messages: z
    .record(z.string(), z.record(z.string(), z.string()))
    .default({})
    .describe('Replaces built-in wording, by language and key'),
  resourceVersion: count
    .default(1)
    .describe("Raise it to empty every player's cache")
    .meta({ advanced: true }),
  budgetKb: z
    .number()
    .positive()
    .optional()
    .describe('The most that a game may download to start')
    .meta({ title: 'Download limit, in kB', advanced: true }),
  orientation: z
    .enum(['forced', 'play', 'never'])
    .default('forced')
    .describe(
      'What is rotated on an upright phone: all of a landscape game, only its run, or nothing',
    )
    .meta({
      title: 'Ask to turn the phone',
      help: 'When a wide game lies on its side on an upright phone',
      labels: { forced: 'Always', play: 'To play', never: 'Never' },
    }),
  autoStart: z
    .boolean()
    .default(false)
    .describe('Skips the start screen')
    .meta({ title: 'Start at once' }),
  defaultGame: z
    .string()
    .optional()
    .describe('The default is the first under games')
    .meta({ title: 'Opens with', help: '', labels: { '': 'The first game' }, control: 'game' }),
  games: z.record(z.string(), z.unknown()),
  schedule: z
    .strictObject({
      timeZone: z
        .string()
        .default('UTC')
        .describe('An IANA name, such as Asia/Shanghai')
        .meta({ help: '', control: 'timeZone' }),
      start: date.optional(),
      end: date.optional().describe('A date without a time includes that whole day'),
    })
    .prefault({}),
  plays: z
    .strictObject({
      perDay: z
        .int()
        .min(1)
        .optional()
        .describe('For all games together. Default: no limit')
        .meta({ title: 'Plays a day' }),
      shareBonus: count
        .default(0)
        .describe('The most extra plays that sharing earns in a day')
        .meta({ title: 'Extra plays for sharing' }),
    })
    .prefault({}),
  prizes: z.record(id, prize).default({}),
  signUp: signUp
    .optional()
    .describe('Adds a form. {} asks for an e-mail address')
    .meta({ title: 'Sign-up form', help: 'Asks players for an e-mail address' }),
  terms: z
    .array(text.meta({ control: 'paragraph' }))
    .default([])
    .describe('The paragraphs of the rules panel. A link is [words](https://...)')
    .meta({ item: 'paragraph' }),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, 'Write an ISO 4217 code, such as USD or CNY')
    .default('USD')
    .meta({ control: 'currency' }),
  products: z.array(product).default([]).meta({ item: 'product' }),
  share: z
    .strictObject({
      url: z
        .url({ protocol: /^https?$/, error: 'Write a whole address, with https://' })
        .optional()
        .describe("The campaign's public address. Default: the page's own")
        .meta({
          title: 'Public address',
          control: 'address',
          help: 'Where you will put the site, such as https://play.example.com/',
        }),
      image: image
        .optional()
        .describe('For link previews: a PNG or JPEG of 1200x630')
        .meta({ title: 'Share picture' }),
      params: z
        .array(z.string())
        .default([])
        .describe('URL parameters that a shared link keeps, besides game, lang and utm_*')
        .meta({ title: 'Kept in shared links', item: 'parameter' }),
    })
    .prefault({}),
  host: z
    .strictObject({
      origins: z
        .array(z.string().meta({ control: 'address' }))
        .default([])
        .describe('Other origins that may frame the game')
        .meta({
          title: 'Sites that show the game',
          help: "Your shop's address, such as https://shop.example.com",
          item: 'site',
        }),
      schemes: z
        .array(z.string())
        .default([])
        .describe('Link schemes besides http(s): myshop')
        .meta({ title: 'App link schemes', item: 'scheme' }),
      wechatPage: z
        .string()
        .optional()
        .describe('The mini-program page that handles requests')
        .meta({ title: 'WeChat page' }),
    })
    .prefault({}),
  analytics: z
    .strictObject({
      host: z
        .boolean()
        .default(false)
        .describe('Send the funnel to the host app')
        .meta({ title: 'To the app' }),
      dataLayer: z
        .boolean()
        .default(false)
        .describe('Push it to window.dataLayer')
        .meta({ title: 'To a tag manager' }),
      beaconUrl: z
        .string()
        .optional()
        .describe('POST it to this URL')
        .meta({ title: 'To an address' }),
    })
    .prefault({})
    .meta({ advanced: true }),
  server: z
    .strictObject({
      anonymous: z
        .boolean()
        .default(false)
        .describe('Let people play without logging in')
        .meta({ title: 'Guests may play' }),
      origins: z
        .array(z.string())
        .default([])
        .describe('Other origins that may call the API')
        .meta({ title: 'Other sites', item: 'site' }),
    })
    .prefault({})
    .meta({ title: 'Reward server', advanced: true }),
});

export type CampaignFile = z.infer<typeof campaignFile>;
