import { randomBytes } from 'node:crypto';
import { queryValue, type Sql } from './database.ts';

/** A secret that all instances share. The first to ask for it makes it. */
export function readSecret(sql: Sql, name: string): Promise<string> {
  return queryValue(
    sql,
    `INSERT INTO secrets VALUES ($1, $2)
     ON CONFLICT (name) DO UPDATE SET value = secrets.value RETURNING value`,
    [name, randomBytes(32).toString('hex')],
  );
}
