// The process under test: the reward server, and a bare route on the same database to compare with.
import { createWriteStream } from 'node:fs';
import { devNull } from 'node:os';
import Fastify from 'fastify';
import { openDatabase } from '../../../../src/server/database/open-database.ts';
import { createServer } from '../../../../src/server/server.ts';
import { readShopKey } from '../../../../src/server/players/shop-key.ts';
import { benchCampaign } from './bench-campaign.ts';

const { BENCH_ID = '', DATABASE_URL, JWT_KEY = '', ADMIN_KEY: adminKey } = process.env;
const campaign = benchCampaign(BENCH_ID);
const database = await openDatabase(campaign, { url: DATABASE_URL, folder: '' });
const shopKey = await readShopKey(JWT_KEY);
const log = createWriteStream(devNull);
const server = await createServer({ campaign, database, shopKey, adminKey, log, now: Date.now });

await database.exec('CREATE TABLE bare (id bigserial PRIMARY KEY, value text)');
const bare = Fastify().post('/', async () => {
  await database.query('INSERT INTO bare (value) VALUES ($1)', ['row']);
  return { ok: true };
});

const loopback = { host: '127.0.0.1', port: 0 };
process.on('disconnect', () => process.exit());
process.send?.({ url: await server.listen(loopback), bareUrl: await bare.listen(loopback) });
