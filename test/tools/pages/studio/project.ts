import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { inspectCampaignFile } from '../../../../src/check/read-campaign.ts';
import { openStorage } from '../../../../src/storage/saved.ts';
import { importProducts } from '../../../../tools/pages/studio/page/changes/products.ts';
import { shopOf } from '../../../../tools/pages/studio/page/changes/shop-address.ts';
import { createEditing, Unreachable } from '../../../../tools/pages/studio/page/editing.ts';
import { openMemory } from '../../../../tools/pages/studio/page/memory.ts';
import { createApi } from '../../../../tools/pages/studio/server/api.ts';
import { campaignForm } from '../../../../tools/pages/studio/server/form.ts';
import { demoCampaignJson } from '../../../support/demo-campaign.ts';
import { temporaryFolder } from '../../../support/temporary-folder.ts';

export const form = campaignForm();
export const keys = (name) => name.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));

/** A Shopify export of these prices, by handle. */
export const productExport = (prices) =>
  [
    'Handle,Title,Published,Variant Price,Image Src,Status',
    ...Object.entries(prices).map(
      ([id, price]) => `${id},Tea ${id},TRUE,${price},https://cdn.tea.example/${id}.jpg,active`,
    ),
  ].join('\n');

/** A folder with a campaign.json alone, whose files are not checked. */
export function bareProject(edit = undefined) {
  const root = temporaryFolder();
  mkdirSync(path.join(root, 'public'));
  writeFileSync(path.join(root, 'campaign.json'), JSON.stringify(demoCampaignJson(edit), null, 2));
  return root;
}

/** The page's editing state and the server's routes on a real folder, with no browser or socket. */
export async function openProject(root = bareProject(), check = undefined) {
  const file = path.join(root, 'campaign.json');
  const judge = check ?? (async (bytes) => inspectCampaignFile(file, bytes));
  const start = () => createApi(root, { judge }, {});
  const stored = new Map();
  const storage = { getItem: (key) => stored.get(key), setItem: (...both) => stored.set(...both) };
  let api = start();

  async function call(method, route, body = '') {
    if (!api) throw new Unreachable('The server is away.');
    const [name, query] = route.split('?');
    const sent = new Response(body);
    const bytes = Buffer.from(await sent.arrayBuffer());
    const headers = { 'content-length': bytes.length, ...Object.fromEntries(sent.headers) };
    const request = { method, headers, toArray: async () => [bytes] };
    const { body: answer } = await api(name, new URLSearchParams(query), request);
    if (studio.losesAnswers) throw new Unreachable('The answer was lost.');
    return typeof answer === 'string' ? JSON.parse(answer) : answer;
  }

  const studio = {
    root,
    editing: undefined,
    losesAnswers: false,
    get: (route) => call('GET', route),
    post: (route, body) => call('POST', route, JSON.stringify(body)),
    upload(route, name, contents) {
      const body = new FormData();
      body.append('file', new Blob([contents]), name);
      return call('POST', route, body);
    },
    state: () => studio.editing.getState(),
    json: () => JSON.parse(readFileSync(file, 'utf8')),
    set: (name, value) => studio.state().change([{ path: keys(name), value }]),
    run: (action) => (studio.state()[action](), studio.state().settle()),
    stop: () => void (api = undefined),
    restart: () => void (api = start()),
    async reload() {
      const memory = openMemory(openStorage('test', () => storage));
      studio.editing = createEditing(form, await studio.get('project'), studio, memory);
      await studio.state().settle();
    },
    async import(contents, shop = shopOf(studio.state().shown) ?? 'tea.example') {
      const read = await studio.upload(`products?shop=${shop}`, 'export.csv', contents);
      await importProducts(studio.editing, read);
      return read;
    },
  };
  await studio.reload();
  return studio;
}
