import type { IncomingMessage } from 'node:http';
import { MAX_UPLOAD_MEGABYTES } from '../protocol.ts';
import { Refused } from './reply.ts';
import type { DroppedFile } from './resource-files.ts';

async function readBody(request: IncomingMessage): Promise<Response> {
  // Node reads no further than the length that a request states.
  const length = Number(request.headers['content-length']);
  if (Number.isNaN(length)) throw new Refused('The request must state its length.', 411);
  if (length > MAX_UPLOAD_MEGABYTES * 1e6)
    throw new Refused(`It is over the limit of ${MAX_UPLOAD_MEGABYTES} MB.`, 413);
  const headers = { 'Content-Type': request.headers['content-type'] ?? '' };
  return new Response(Buffer.concat(await request.toArray()), { headers });
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  return (await readBody(request)).json();
}

/** The files of a form. */
export async function readUpload(
  request: IncomingMessage,
): Promise<[DroppedFile, ...DroppedFile[]]> {
  const form = await (await readBody(request)).formData();
  const [first, ...others] = await Promise.all(
    form
      .getAll('file')
      .filter((file) => typeof file !== 'string')
      .map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) })),
  );
  if (!first) throw new Refused('No file came with the request.', 400);
  return [first, ...others];
}
