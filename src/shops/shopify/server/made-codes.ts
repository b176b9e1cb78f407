// Shopify cannot switch one code of a discount off, so a withdrawn code is deleted.
import type { Line } from '../../../server/shops/line.ts';
import type { MadeCodes } from '../../../server/shops/shop.ts';
import { openAdminApi, type AdminApi } from './admin-api.ts';
import { awaitJob, CODES_PER_JOB, register } from './codes.ts';
import { deleteCodes, listCodes, readDeletion } from './operations.ts';

export function findMadeCodes(
  env: NodeJS.ProcessEnv,
  discount: string,
  line: Line,
): MadeCodes | undefined {
  const [, id, number, host] = /^(gid:\/\/shopify\/\w+\/(\d+)) at (.+)$/.exec(discount) ?? [];
  if (!id) return undefined;
  let opened: AdminApi | undefined;
  function api(): AdminApi {
    opened ??= openAdminApi(env, line);
    if (opened.host !== host) throw new Error(`SHOPIFY_SHOP names another shop: ${opened.host}.`);
    return opened;
  }

  return {
    keys: `SHOPIFY_SHOP=${host}, SHOPIFY_CLIENT_ID and SHOPIFY_CLIENT_SECRET`,
    place: `among the codes of the discount at ${host}/admin/discounts/${number}`,
    chunkSize: CODES_PER_JOB,
    async list() {
      const found: { id: string; code: string }[] = [];
      for (let after: string | null = null; ;) {
        const variables: object = { id, count: CODES_PER_JOB, after };
        const { node } = await api().ask(listCodes, variables);
        if (!node) return [];
        const { nodes, pageInfo } = node.discount.codes;
        found.push(...nodes.map((it) => ({ ...it, code: it.code.toUpperCase() })));
        if (!pageInfo.hasNextPage) return found;
        after = pageInfo.endCursor;
      }
    },
    async delete(ids) {
      const { job, userErrors } = (await api().ask(deleteCodes, { id, ids })).deleted;
      if (!job)
        throw new Error(
          `Shopify refused: ${api().quote(userErrors[0]?.message ?? 'it gave no reason.')}`,
        );
      await awaitJob(api(), line, readDeletion, job.id);
    },
    async reopen() {
      const admin = api();
      return (codes) => register(admin, line, id, codes);
    },
  };
}
