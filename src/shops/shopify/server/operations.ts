// All the GraphQL that is sent to Shopify. A test validates each export against its schema.
import { z } from 'zod';

const messages = z.object({ message: z.string() }).array();
const started = z.object({ job: z.object({ id: z.string() }).nullable(), userErrors: messages });
const TERMS = 'title status usageLimit appliesOncePerCustomer startsAt endsAt';

export const readDiscount = {
  query: `query ReadDiscount($code: String!) {
    app: currentAppInstallation { accessScopes { handle } }
    node: codeDiscountNodeByCode(code: $code) {
      id
      codeDiscount {
        ... on DiscountCodeBasic { ${TERMS} summary }
        ... on DiscountCodeBxgy { ${TERMS} summary }
        ... on DiscountCodeFreeShipping { ${TERMS} summary }
        ... on DiscountCodeApp { ${TERMS} }
      }
    }
  }`,
  data: z.object({
    app: z.object({ accessScopes: z.object({ handle: z.string() }).array() }),
    node: z
      .object({
        id: z.string(),
        codeDiscount: z.object({
          title: z.string(),
          status: z.string(),
          usageLimit: z.int().nullable(),
          appliesOncePerCustomer: z.boolean(),
          startsAt: z.string(),
          endsAt: z.string().nullable(),
          summary: z.string().optional(),
        }),
      })
      .nullable(),
  }),
};

export const findOwner = {
  query: `query FindOwner($code: String!) { node: codeDiscountNodeByCode(code: $code) { id } }`,
  data: z.object({ node: z.object({ id: z.string() }).nullable() }),
};

export const addCodes = {
  query: `mutation AddCodes($id: ID!, $codes: [DiscountRedeemCodeInput!]!) {
    added: discountRedeemCodeBulkAdd(discountId: $id, codes: $codes) {
      job: bulkCreation { id }
      userErrors { message }
    }
  }`,
  data: z.object({ added: started }),
};

export const readJob = {
  query: `query ReadJob($id: ID!) {
    job: discountRedeemCodeBulkCreation(id: $id) { done importedCount }
  }`,
  data: z.object({ job: z.object({ done: z.boolean(), importedCount: z.int() }).nullable() }),
};

/** Costs hundreds of points, so it is asked only of a job that did not add every code. */
export const readJobCodes = {
  query: `query ReadJobCodes($id: ID!, $count: Int!) {
    job: discountRedeemCodeBulkCreation(id: $id) {
      codes(first: $count) { nodes { code added: discountRedeemCode { id } errors { message } } }
    }
  }`,
  data: z.object({
    job: z.object({
      codes: z.object({
        nodes: z
          .object({
            code: z.string(),
            added: z.object({ id: z.string() }).nullable(),
            errors: messages,
          })
          .array(),
      }),
    }),
  }),
};

const CODES =
  'codes(first: $count, after: $after) { nodes { id code } pageInfo { hasNextPage endCursor } }';

export const listCodes = {
  query: `query ListCodes($id: ID!, $count: Int!, $after: String) {
    node: discountNode(id: $id) {
      discount {
        ... on DiscountCodeBasic { ${CODES} }
        ... on DiscountCodeBxgy { ${CODES} }
        ... on DiscountCodeFreeShipping { ${CODES} }
        ... on DiscountCodeApp { ${CODES} }
      }
    }
  }`,
  data: z.object({
    node: z
      .object({
        discount: z.object({
          codes: z.object({
            nodes: z.object({ id: z.string(), code: z.string() }).array(),
            pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
          }),
        }),
      })
      .nullable(),
  }),
};

export const deleteCodes = {
  query: `mutation DeleteCodes($id: ID!, $ids: [ID!]!) {
    deleted: discountCodeRedeemCodeBulkDelete(discountId: $id, ids: $ids) {
      job { id }
      userErrors { message }
    }
  }`,
  data: z.object({ deleted: started }),
};

export const readDeletion = {
  query: `query ReadDeletion($id: ID!) { job(id: $id) { done } }`,
  data: z.object({ job: z.object({ done: z.boolean() }).nullable() }),
};
