import { parseArgs } from 'node:util';
import { DEFAULT_COUNT, importProducts } from './import-products.ts';
import { explain } from './questions.ts';
import { MAX_MEGABYTES } from './read-export.ts';

const USAGE = `Usage: npm run products -- FILE [--shop URL] [--pick A,B,C | --count N] [--with ANSWERS] [--dry-run]

Writes "products" in campaign.json from a Shopify or WooCommerce export, a Google Merchant feed
or any other table of products (CSV, TSV, .xlsx or a feed's XML), of up to ${MAX_MEGABYTES} MB.
  --shop     The shop's address. A feed with whole links needs none
  --pick     Take these ids, handles, SKUs or names, in this order, even if not on sale yet
  --count    Take the first N that are on sale to the public (default ${DEFAULT_COUNT})
  --with     Columns and words, if it asks: "name=Item&price=Gross"
  --dry-run  Only say what would be taken`;

async function run(): Promise<string> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      shop: { type: 'string' },
      pick: { type: 'string', multiple: true },
      count: { type: 'string' },
      with: { type: 'string', multiple: true },
      'dry-run': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return USAGE;
  const { shop, pick: picks, count } = values;
  const [file, ...others] = positionals;
  if (file === undefined) throw new Error(`Name the shop's exported file.\n\n${USAGE}`);
  if (others.length > 0) {
    throw new Error(
      `"${others[0]}" is one argument too many. Put -- after "npm run products", commas between picks, and quotes around a name with spaces.`,
    );
  }
  if (count !== undefined && !/^[1-9]\d*$/.test(count)) {
    throw new Error(`--count is "${count}". Give a whole number from 1 up.`);
  }
  if (picks && count) throw new Error('--pick takes just what it names. Leave --count out.');
  if (picks && !/[^\s,]/.test(picks.join()))
    throw new Error('--pick is empty. Give ids, handles or SKUs.');
  const answers = values.with?.join('&');
  return importProducts({
    file,
    campaignFile: 'campaign.json',
    now: Date.now(),
    shop,
    picks,
    answers,
    count: count ? Number(count) : undefined,
    // Without the -- before it, npm keeps this flag for itself.
    dryRun: values['dry-run'] ?? process.env.npm_config_dry_run === 'true',
  }).catch((cause: Error) => {
    throw new Error(explain(cause, answers), { cause });
  });
}

// Names come from a file, and a terminal obeys control characters.
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

try {
  for (const line of printable(await run()).split('\n'))
    console[line.startsWith('Warning: ') ? 'warn' : 'log'](line);
} catch (cause) {
  const { message, code } = cause as NodeJS.ErrnoException;
  const ending = code?.startsWith('ERR_PARSE_ARGS') ? `\n${USAGE}` : 'Nothing was changed.';
  console.error(printable(`${message}\n${ending}`));
  process.exitCode = 1;
}
