// After a silent failover a connection waits for ever. A time limit would also end a long import
// or migration, so the database is asked, on a new connection, whether it is working on the call.
import pg from 'pg';

const CHECK_EVERY_MS = 1000;
const PROBE_MS = 3000;
/** So many checks in a row must find a call unheeded, since its answer may be on its way. */
const STRIKES = 3;
/** A database that gives no new connection may only be overloaded. */
const STRIKES_UNREACHABLE = 10;

interface Call {
  /** How many checks in a row have not seen the database work on it. */
  strikes: number;
}

export interface ConnectionWatch {
  /** Watches a new connection. Gives whether it leads straight to a server process of its own. */
  add(client: pg.Client): Promise<boolean>;
  /** Notes the server process that a pooler has given a connection for now, or 0 for none. */
  follow(client: pg.Client, pid: number): void;
  /** A call's answer. It rejects within seconds if the connection has gone silent. */
  answer<Answer>(client: pg.ClientBase, call: Promise<Answer>): Promise<Answer>;
  stop(): void;
}

/** Which of these server processes are at work. Undefined if the database cannot be reached. */
async function working(connectionString: string, pids: number[]): Promise<number[] | undefined> {
  const limits = { connectionTimeoutMillis: PROBE_MS, query_timeout: PROBE_MS };
  const probe = new pg.Client({ connectionString, ...limits }).on('error', () => {});
  try {
    await probe.connect();
    const { rows } = await probe.query<{ pid: number }>(
      `SELECT pid FROM pg_stat_activity
       WHERE pid = ANY ($1) AND wait_event_type IS DISTINCT FROM 'Client'`,
      [pids],
    );
    return rows.map(({ pid }) => pid);
  } catch (error) {
    // A database that says it has too many connections is alive.
    return error instanceof pg.DatabaseError ? pids : undefined;
  } finally {
    void probe.end();
  }
}

/** Finds connections that will never answer, and ends them so that the pool makes new ones. */
export function watchConnections(connectionString: string): ConnectionWatch {
  const pids = new Map<pg.Client, number>();
  const calls = new Map<pg.ClientBase, Call>();
  const usedAt = new WeakMap<pg.ClientBase, number>();
  let isChecking = false;

  async function check(): Promise<void> {
    // A call's first check costs nothing, so a quick one never causes a probe.
    const slow = [...pids].flatMap(([client, pid]) => {
      const call = calls.get(client);
      return call && ++call.strikes > 1 ? [{ client, pid, call }] : [];
    });
    if (slow.length === 0) return;
    const busy = await working(
      connectionString,
      slow.map(({ pid }) => pid),
    );
    for (const { client, pid, call } of slow) {
      if (busy?.includes(pid)) call.strikes = 0;
      if (call.strikes < (busy ? STRIKES : STRIKES_UNREACHABLE) || calls.get(client) !== call)
        continue;
      // Those that have not answered since are likely to be dead too.
      for (const other of pids.keys()) {
        const isQuiet = !calls.has(other) && Date.now() - (usedAt.get(other) ?? 0) > CHECK_EVERY_MS;
        if (other === client || isQuiet) other.connection.stream.destroy();
      }
    }
  }

  const timer = setInterval(() => {
    if (isChecking) return;
    isChecking = true;
    void check().finally(() => (isChecking = false));
  }, CHECK_EVERY_MS).unref();

  async function answer<Answer>(client: pg.ClientBase, call: Promise<Answer>): Promise<Answer> {
    calls.set(client, { strikes: 0 });
    try {
      return await call;
    } finally {
      calls.delete(client);
      usedAt.set(client, Date.now());
    }
  }

  return {
    answer,
    stop: () => clearInterval(timer),
    follow: (client, pid) => void (pids.has(client) && pids.set(client, pid)),
    async add(client) {
      pids.set(client, 0);
      client.on('end', () => pids.delete(client));
      // Behind a pooler, the id that came with the greeting is not the server's.
      const { rows } = await answer(client, client.query('SELECT pg_backend_pid() AS pid'));
      pids.set(client, rows[0].pid);
      return 'processID' in client && client.processID === rows[0].pid;
    },
  };
}
