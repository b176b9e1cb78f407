import pg from 'pg';
import type { Database, Sql } from './database.ts';
import { watchConnections } from './watch-connections.ts';

const POOL_SIZE = 10;
/** An overloaded database makes requests fail, and clients retry, instead of queueing for ever. */
const CONNECTION_WAIT_MS = 8000;
/** The functions count on seeing what was committed while they waited for a lock. */
const ISOLATION = 'read committed';

/**
 * Connects to a schema in PostgreSQL. A pooler may give each transaction another server process,
 * which other clients use too. So behind one, nothing is set or named for longer than a transaction.
 */
export function openPostgres(connectionString: string, schema: string): Database {
  const searchPath = `search_path = "${schema}"`;
  const pooled = new WeakSet<pg.ClientBase>();
  const watch = watchConnections(connectionString);
  const pool = new pg.Pool({
    connectionString,
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECTION_WAIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    async onConnect(client) {
      client.on('error', ignoreLostConnection);
      if (!(await watch.add(client as pg.Client))) return void pooled.add(client);
      const setUp = `SET ${searchPath}; SET default_transaction_isolation = '${ISOLATION}'`;
      await watch.answer(client, client.query(setUp));
    },
  });
  pool.on('error', ignoreLostConnection);

  // A named statement is parsed and planned once for each connection.
  const names = new Map<string, string>();
  const through = (client: pg.PoolClient): Sql => ({
    exec: (text) => watch.answer(client, client.query(text)),
    async query(text, values) {
      if (!names.has(text)) names.set(text, `s${names.size}`);
      const call = client.query({
        name: pooled.has(client) ? undefined : names.get(text),
        text,
        values,
      });
      return (await watch.answer(client, call)).rows;
    },
  });

  async function beginPooled(client: pg.PoolClient): Promise<void> {
    watch.follow(client, 0);
    // The chained transaction has made no query yet, so that `work` can still raise its isolation.
    const begin = `BEGIN ISOLATION LEVEL ${ISOLATION}; SELECT pg_backend_pid() AS pid;
      COMMIT AND CHAIN; SET LOCAL ${searchPath}`;
    // Several statements give a list of results.
    const results = (await through(client).exec(begin)) as pg.QueryResult[];
    watch.follow(client, results[1]?.rows[0].pid);
  }

  async function borrow<Result>(
    work: (sql: Sql) => Promise<Result>,
    isTransaction = false,
  ): Promise<Result> {
    const client = await pool.connect();
    const [sql, isPooled] = [through(client), pooled.has(client)];
    let isSound = false;
    try {
      if (isPooled) await beginPooled(client);
      else if (isTransaction) await sql.exec('BEGIN');
      const result = await work(sql);
      if (isPooled || isTransaction) await sql.exec('COMMIT');
      isSound = true;
      return result;
    } finally {
      // Ending the connection rolls back, whatever state it is in.
      client.release(!isSound);
    }
  }

  return {
    exec: (text) => borrow((sql) => sql.exec(text)),
    query: (text, values) => borrow((sql) => sql.query(text, values)),
    close: () => pool.end().finally(watch.stop),
    transaction: (work) => borrow(work, true),
  };
}

/** The pool replaces it, and a query that was using it rejects. Unheard, it would end the process. */
function ignoreLostConnection(): void {}
