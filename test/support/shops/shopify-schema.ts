import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { buildClientSchema } from 'graphql';

const PACKAGE = { name: '@shopify/dev-mcp', version: '1.16.0' };
const INTEGRITY =
  'sha512-tqgRnK7sQhjew+htxtleTH23nXB5fZcsrhWgEkomsorGXvLOB2mh2upwZm8uzuTDNTZnqtLMe64yIwh6s2awtw==';
const FOLDER = fileURLToPath(new URL('../../../.cache/shopify-schema', import.meta.url));

/**
 * The Admin API's schema as Shopify publishes it. Its package would install Shopify's whole CLI, so
 * it is no dependency: npm fetches the one archive, once, and nothing in it is run.
 */
export function publishedSchema(apiVersion) {
  const archive = `shopify-dev-mcp-${PACKAGE.version}.tgz`;
  const file = path.join(FOLDER, archive);
  const run = (line) => execSync(line, { cwd: FOLDER, maxBuffer: 2 ** 26, stdio: 'pipe' });
  const isWhole = () =>
    existsSync(file) &&
    `sha512-${createHash('sha512').update(readFileSync(file)).digest('base64')}` === INTEGRITY;
  if (!isWhole()) {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    run(
      `npm pack ${PACKAGE.name}@${PACKAGE.version} --ignore-scripts --silent --pack-destination .`,
    );
    if (!isWhole()) throw new Error(`${archive} does not have the pinned checksum.`);
  }
  const packed = run(`tar -xzOf ${archive} package/dist/data/admin_${apiVersion}.json.gz`);
  return buildClientSchema(JSON.parse(gunzipSync(packed).toString()).data);
}
