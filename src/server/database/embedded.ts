import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite, type Transaction } from '@electric-sql/pglite';
import type { Database, Sql } from './database.ts';
import { lockFolder } from './lock-folder.ts';

const through = (client: PGlite | Transaction): Sql => ({
  exec: (text) => client.exec(text),
  query: async <Row>(text: string, values?: unknown[]) =>
    (await client.query<Row>(text, values)).rows,
});

/** Opens a schema in PGlite, in a folder that no other process may use meanwhile. */
export async function openEmbedded(folder: string, schema: string): Promise<Database> {
  const unlock = lockFolder(folder);
  const data = join(folder, 'pglite');
  if (!existsSync(data)) {
    // A first start that is interrupted must not leave half a database.
    const draft = `${data}-new`;
    rmSync(draft, { recursive: true, force: true });
    await (await PGlite.create(draft)).close();
    renameSync(draft, data);
  }
  const client = await PGlite.create(data);
  await client.exec(`SET search_path = "${schema}"`);
  return {
    ...through(client),
    transaction: (work) => client.transaction((transaction) => work(through(transaction))),
    close: () => client.close().finally(unlock),
  };
}
