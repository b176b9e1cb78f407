// Files pass through the disk, so that a slow connection never holds a transaction open.
import { createReadStream } from 'node:fs';
import { appendFile, writeFile } from 'node:fs/promises';
import { finished } from 'node:stream/promises';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ImportError } from '../../shop-files/tables/cells.ts';
import { importFile } from '../codes/import-file.ts';
import { importReport } from '../codes/report.ts';
import { LIMITS } from '../limits.ts';
import { about, type App } from '../http/about.ts';

import { exportWinners } from '../reports/export-winners.ts';
import { exportSignUps } from '../reports/sign-ups.ts';
import { exportOptions } from '../orders/exports/options.ts';
import { importOrders } from '../orders/import-orders.ts';
import { ordersReport } from '../orders/import-report.ts';
import type { ServerParts } from '../parts.ts';
import { Refused } from '../http/refusals.ts';
import { dashboardActor, shortText } from './routes.ts';
import { removeLeftovers, withTemporaryFile } from './temporary-file.ts';

const importQuery = z.strictObject({
  prize: shortText,
  batch: shortText.optional(),
  dryRun: z.stringbool().optional(),
  column: shortText.optional(),
  sheet: shortText.optional(),
  from: shortText.optional().describe('The prize whose withdrawn codes may move to this one'),
  ignore: z.union([shortText, z.array(shortText)]).optional(),
});
const ordersQuery = exportOptions.extend({
  name: shortText.optional(),
  dryRun: z.stringbool().optional(),
});

const IMPORT = about({
  summary: 'Import a file of codes, or preview that',
  token: 'admin',
  query: importQuery,
  upload: true,
  answer: importReport,
  refusals: ['too-large'],
});
const IMPORT_ORDERS = about({
  summary: "Import a shop's export of orders, or preview that",
  token: 'admin',
  query: ordersQuery,
  upload: true,
  answer: ordersReport,
  refusals: ['too-large'],
});
const EXPORTS = [
  ['winners.csv', 'Every voucher issued', exportWinners],
  ['sign-ups.csv', 'Every sign-up', exportSignUps],
] as const;

async function* bodyOf({ raw, headers }: FastifyRequest): AsyncGenerator<Buffer> {
  const tooLarge = new Refused(
    'too-large',
    `The file is larger than ${LIMITS.uploadBytes / 2 ** 20} MiB. Split it, or use the command.`,
  );
  if (Number(headers['content-length']) > LIMITS.uploadBytes) throw tooLarge;
  let bytes = 0;
  for await (const chunk of raw.iterator({ destroyOnReturn: false })) {
    if ((bytes += chunk.length) > LIMITS.uploadBytes) throw tooLarge;
    yield chunk;
  }
}

/** The uploads and the downloads, as a Fastify plugin. */
export async function fileRoutes(app: App, parts: ServerParts): Promise<void> {
  const { campaign, database } = parts;
  await removeLeftovers();
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_, __, done) => done(null));

  function upload<Query extends z.ZodObject>(
    path: string,
    described: ReturnType<typeof about<z.ZodType, Query>>,
    read: (file: string, query: z.output<Query>) => Promise<object>,
  ): void {
    app.post(path, described, (request, reply) =>
      withTemporaryFile(async (file) => {
        // A body that is left half read would hold its connection open, and hold up a shutdown.
        await writeFile(file, bodyOf(request)).finally(() => request.raw.resume());
        return read(file, request.query as z.output<Query>);
      }).catch((error: unknown) => {
        if (!(error instanceof ImportError)) throw error;
        reply.code(400);
        return { refused: 'bad-request', message: error.message, ask: error.ask };
      }),
    );
  }

  upload('/import', IMPORT, (file, { batch = 'upload', ignore = [], ...options }) =>
    importFile(database, campaign, file, {
      ...options,
      batch,
      actor: dashboardActor(parts),
      ignore: [ignore].flat(),
    }),
  );
  upload('/import-orders', IMPORT_ORDERS, (file, { name = '', ...options }) =>
    importOrders(database, campaign, file, { ...options, name, actor: dashboardActor(parts) }),
  );

  for (const [name, summary, write] of EXPORTS) {
    const described = about({ summary, token: 'admin', answer: 'text/csv' });
    app.get(`/${name}`, { ...described, exposeHeadRoute: false }, async (_, reply) => {
      await withTemporaryFile(async (file) => {
        await write(database, dashboardActor(parts), (text) => appendFile(file, text));
        const stream = createReadStream(file);
        reply
          .type('text/csv; charset=utf-8')
          .header('content-disposition', `attachment; filename="${name}"`);
        void reply.send(stream);
        // A download that is broken off is no fault.
        await finished(stream).catch(() => {});
      });
      return reply;
    });
  }
}
