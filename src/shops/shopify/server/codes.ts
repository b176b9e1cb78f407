// Codes are added to a discount that the shop has made. Its usage limit counts for each code apart.
import type { Line } from '../../../server/shops/line.ts';
import type { Discount, Outcome } from '../../../server/shops/shop.ts';
import { openAdminApi, type AdminApi, type Operation } from './admin-api.ts';
import { addCodes, findOwner, readDiscount, readJob, readJobCodes } from './operations.ts';

export const CODES_PER_JOB = 250;
const FIRST_POLL_MS = 250;
const SLOWEST_POLL_MS = 4000;
const JOB_MINUTES = 15;

/** Gives a job once it is done. */
export async function awaitJob<Job extends { done: boolean }>(
  api: AdminApi,
  line: Line,
  read: Operation<{ job: Job | null }>,
  id: string,
): Promise<Job> {
  for (let waitedMs = 0; waitedMs < JOB_MINUTES * 60_000;) {
    const pauseMs = Math.min(Math.max(waitedMs, FIRST_POLL_MS), SLOWEST_POLL_MS);
    await line.wait(pauseMs);
    waitedMs += pauseMs;
    const { job } = await api.ask(read, { id });
    if (job?.done) return job;
  }
  throw new Error(`Shopify has not run its job in ${JOB_MINUTES} minutes.`);
}

/** Shopify keeps codes unique, so it is safe to send one again: it fails, and is then looked up. */
export async function register(
  api: AdminApi,
  line: Line,
  id: string,
  codes: string[],
): Promise<Outcome> {
  const { added } = await api.ask(addCodes, { id, codes: codes.map((code) => ({ code })) });
  const refusal = (errors: { message: string }[] = []): string =>
    `Shopify refused codes: ${api.quote(errors[0]?.message ?? 'it gave no reason.')}`;
  if (!added.job) throw new Error(refusal(added.userErrors));
  const { importedCount } = await awaitJob(api, line, readJob, added.job.id);
  if (importedCount === codes.length) return { confirmed: codes, taken: [] };

  const { job } = await api.ask(readJobCodes, { id: added.job.id, count: codes.length });
  const results = new Map(job.codes.nodes.map((it) => [it.code.toUpperCase(), it]));
  const outcome: Outcome = { confirmed: [], taken: [] };
  for (const code of codes) {
    const result = results.get(code);
    const owner = result?.added ? id : (await api.ask(findOwner, { code })).node?.id;
    if (owner) outcome[owner === id ? 'confirmed' : 'taken'].push(code);
    else outcome.fault ??= refusal(result?.errors);
  }
  return outcome;
}

export async function openDiscount(
  env: NodeJS.ProcessEnv,
  code: string,
  line: Line,
): Promise<Discount> {
  const api = openAdminApi(env, line);
  const { app, node } = await api.ask(readDiscount, { code });
  if (!app.accessScopes.some(({ handle }) => handle === 'write_discounts')) {
    throw new Error('The app lacks the scope write_discounts. Add it, and approve it in the shop.');
  }
  if (!node) throw new Error(`${api.host} has no discount with the code "${code}".`);
  const { title, summary, status, usageLimit, startsAt, endsAt } = node.codeDiscount;
  const name = `The discount "${api.quote(title)}"`;
  if (status === 'EXPIRED') throw new Error(`${name} has expired.`);
  if (usageLimit !== 1) {
    throw new Error(
      `${name} lets each code be used ${usageLimit ? `${usageLimit} times` : 'without limit'}. ` +
        'Under "Maximum discount uses", limit the uses in total to 1. That counts for each code apart.',
    );
  }
  return {
    id: `${node.id} at ${api.host}`,
    terms: api.quote(summary ?? title),
    startsAt: Date.parse(startsAt),
    endsAt: endsAt ? Date.parse(endsAt) : undefined,
    warning: node.codeDiscount.appliesOncePerCustomer
      ? `${name} is limited to one use per customer, so a winner who has used one of its codes ` +
        'may be refused the next. Untick that under "Maximum discount uses". Each code still works only once.'
      : undefined,
    chunkSize: CODES_PER_JOB,
    register: (codes) => register(api, line, node.id, codes),
  };
}
