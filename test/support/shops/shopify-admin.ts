// A stand-in for the part of Shopify's Admin API that makes codes. It keeps these catches: tokens
// are granted and expire; throttling, refusals and missing scopes come inside a 200; a job takes
// 250 codes, runs later and fails code by code; codes are unique whatever their case; and a usage
// limit counts for each code apart. Codes are deleted by their ids, in a job that tells nothing of them.
import { randomUUID } from 'node:crypto';
import { buildSchema, graphql, GraphQLError } from 'graphql';
import { json, page, serveAdmin } from './admin-server.ts';

const TERMS =
  'title: String!, status: String!, usageLimit: Int, appliesOncePerCustomer: Boolean!, startsAt: String!, endsAt: String, codes(first: Int, after: String): Codes!';
/** Only what is used. One test runs this stand-in on the published schema instead. */
const OUTLINE = `
  type DiscountCodeBasic { ${TERMS}, summary: String! }
  type DiscountCodeBxgy { ${TERMS}, summary: String! }
  type DiscountCodeFreeShipping { ${TERMS}, summary: String! }
  type DiscountCodeApp { ${TERMS} }
  union Terms = DiscountCodeBasic | DiscountCodeBxgy | DiscountCodeFreeShipping | DiscountCodeApp
  type Discount { id: ID!, codeDiscount: Terms!, discount: Terms! }
  type Fault { message: String! }
  type Redeemable { id: ID!, code: String! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type Codes { nodes: [Redeemable!]!, pageInfo: PageInfo! }
  type Deleted { job: Job, userErrors: [Fault!]! }
  type Result { code: String!, discountRedeemCode: Redeemable, errors: [Fault!]! }
  type Results { nodes: [Result!]! }
  type Job { id: ID!, done: Boolean!, importedCount: Int!, codes(first: Int): Results! }
  type Added { bulkCreation: Job, userErrors: [Fault!]! }
  type Scope { handle: String! }
  type App { accessScopes: [Scope!]! }
  input DiscountRedeemCodeInput { code: String! }
  type Query {
    currentAppInstallation: App!
    codeDiscountNodeByCode(code: String!): Discount
    discountRedeemCodeBulkCreation(id: ID!): Job
    discountNode(id: ID!): Discount
    job(id: ID!): Job
  }
  type Mutation {
    discountRedeemCodeBulkAdd(discountId: ID!, codes: [DiscountRedeemCodeInput!]!): Added
    discountCodeRedeemCodeBulkDelete(discountId: ID!, ids: [ID!]): Deleted
  }`;
const CLIENT = { id: 'a1b2c3d4e5f6', secret: 'stand-in-client-secret' };
const TOKEN_SECONDS = 86_399;

/** `model` is the code of a discount of 5.00 that it starts with, for `--like`. */
export async function startShopifyAdmin({
  now = Date.now,
  schema = buildSchema(OUTLINE),
  scopes = ['read_discounts', 'write_discounts'],
  jobMs = 100,
  bucket = { size: 2000, perSecond: 100 },
  /** Gives the message with which a job refuses a code, if it does. */
  refuse = () => undefined,
} = {}) {
  const [discounts, codes, jobs, tokens] = [new Map(), new Map(), new Map(), new Map()];
  const points = { left: bucket.size, at: now() };
  // Past 2^53, as nothing says that an id fits a number.
  let lastId = 2n ** 53n;
  const newId = (type) => `gid://shopify/${type}/${++lastId}`;

  function addCode(code, discount) {
    const message = codes.has(code.toUpperCase()) ? 'must be unique' : refuse(code);
    if (message) return { code, discountRedeemCode: null, errors: [{ message }] };
    const added = { id: newId('DiscountRedeemCode'), code, discount, uses: 0 };
    codes.set(code.toUpperCase(), added);
    return { code, discountRedeemCode: added, errors: [] };
  }

  function runJobs() {
    for (const job of jobs.values()) {
      if (job.done || now() < job.dueAt) continue;
      for (const [key, { id }] of codes) if (job.ids?.has(id)) codes.delete(key);
      job.results = job.results.map(({ code }) => addCode(code, job.discount));
      job.importedCount = job.results.filter((it) => it.discountRedeemCode).length;
      job.done = true;
    }
  }

  function checkSize({ length }) {
    if (length > 250)
      throw new GraphQLError(`The input array size of ${length} is greater than 250.`);
  }

  const needs = (scope, field, resolve) => ({
    [field](input) {
      if (scopes.includes(scope)) return resolve(input);
      const message = `Access denied for ${field} field. Required access: \`${scope}\` access scope.`;
      throw new GraphQLError(message, { extensions: { code: 'ACCESS_DENIED' } });
    },
  });
  const rootValue = {
    currentAppInstallation: { accessScopes: scopes.map((handle) => ({ handle })) },
    ...needs('read_discounts', 'codeDiscountNodeByCode', ({ code }) => find(code)?.discount),
    ...needs('read_discounts', 'discountRedeemCodeBulkCreation', ({ id }) => jobs.get(id)),
    job: ({ id }) => jobs.get(id),
    ...needs('read_discounts', 'discountNode', ({ id }) => discounts.get(id)),
    ...needs('write_discounts', 'discountCodeRedeemCodeBulkDelete', ({ discountId, ids }) => {
      checkSize(ids);
      if (!discounts.has(discountId))
        return { userErrors: [{ message: 'Code discount does not exist.' }] };
      const job = {
        id: newId('Job'),
        dueAt: now() + jobMs,
        done: false,
        ids: new Set(ids),
        results: [],
      };
      jobs.set(job.id, job);
      return { job, userErrors: [] };
    }),
    ...needs('write_discounts', 'discountRedeemCodeBulkAdd', ({ discountId, codes: asked }) => {
      checkSize(asked);
      const discount = discounts.get(discountId);
      if (!discount) return { userErrors: [{ message: 'Code discount does not exist.' }] };
      const job = {
        id: newId('DiscountRedeemCodeBulkCreation'),
        discount,
        dueAt: now() + jobMs,
        done: false,
        importedCount: 0,
        results: asked.map(({ code }) => ({ code, errors: [] })),
        codes: ({ first }) => ({ nodes: job.results.slice(0, first) }),
      };
      jobs.set(job.id, job);
      return { bulkCreation: job, userErrors: [] };
    }),
  };

  function grantToken(form) {
    const isKnown =
      form.get('client_id') === CLIENT.id && form.get('client_secret') === CLIENT.secret;
    if (!isKnown || form.get('grant_type') !== 'client_credentials') {
      return page('Oauth error invalid_request', 400);
    }
    const token = `stand-in-token-${randomUUID()}`;
    tokens.set(token, now() + TOKEN_SECONDS * 1000);
    return json({ access_token: token, scope: scopes.join(), expires_in: TOKEN_SECONDS });
  }

  async function answerQuery({ query, variables }) {
    const refill = ((now() - points.at) / 1000) * bucket.perSecond;
    Object.assign(points, { left: Math.min(bucket.size, points.left + refill), at: now() });
    // A mutation costs 10, an object 1, and a page of results its three objects for each.
    const cost = query.startsWith('mutation') ? 10 : 2 + 3 * (variables.count ?? 0);
    const isThrottled = cost > points.left;
    if (!isThrottled) points.left -= cost;
    const throttleStatus = {
      maximumAvailable: bucket.size,
      currentlyAvailable: Math.floor(points.left),
      restoreRate: bucket.perSecond,
    };
    const extensions = { cost: { requestedQueryCost: cost, throttleStatus } };
    if (isThrottled) admin.throttled++;
    const result = isThrottled
      ? { errors: [{ message: 'Throttled', extensions: { code: 'THROTTLED' } }] }
      : await graphql({ schema, source: query, variableValues: variables, rootValue });
    return json({ ...result, extensions });
  }

  const admin = await serveAdmin(({ method, url, headers, body }) => {
    runJobs();
    if (method !== 'POST') return json({ errors: 'Not Found' }, 404);
    if (url.pathname === '/admin/oauth/access_token') return grantToken(new URLSearchParams(body));
    if (!/^\/admin\/api\/20\d\d-(01|04|07|10)\/graphql\.json$/.test(url.pathname)) {
      return json({ errors: 'Not Found' }, 404);
    }
    if (!(now() < tokens.get(headers['x-shopify-access-token']))) {
      return json({ errors: '[API] Invalid API key or access token' }, 401);
    }
    return answerQuery(JSON.parse(body));
  });

  const find = (code) => (runJobs(), codes.get(code.toUpperCase()));

  /** Makes a discount, as the shop's staff would. Gives a way to delete it. */
  function addDiscount(code, terms = {}) {
    const codeDiscount = {
      __typename: 'DiscountCodeBasic',
      title: code,
      summary: '$5.00 off entire order',
      status: 'ACTIVE',
      usageLimit: 1,
      appliesOncePerCustomer: false,
      startsAt: '2020-01-01T00:00:00Z',
      codes({ first, after }) {
        const rest = [...codes.values()].filter(
          (it) => it.discount === discount && it.id > (after ?? ''),
        );
        const nodes = rest.slice(0, first);
        return {
          nodes,
          pageInfo: { hasNextPage: rest.length > first, endCursor: nodes.at(-1)?.id },
        };
      },
      ...terms,
    };
    const discount = {
      id: newId('DiscountCodeNode'),
      codeDiscount,
      discount: codeDiscount,
      customers: new Set(),
    };
    discounts.set(discount.id, discount);
    codes.set(code.toUpperCase(), { id: newId('DiscountRedeemCode'), code, discount, uses: 0 });
    return () => discounts.delete(discount.id);
  }

  /** Whether a checkout would take the code now. */
  function accepts(code) {
    const found = find(code);
    return Boolean(found) && found.uses < (found.discount.codeDiscount.usageLimit ?? Infinity);
  }

  const model = 'MODEL-7Q2X';
  addDiscount(model);
  return Object.assign(admin, {
    model,
    env: {
      SHOPIFY_SHOP: admin.url,
      SHOPIFY_CLIENT_ID: CLIENT.id,
      SHOPIFY_CLIENT_SECRET: CLIENT.secret,
    },
    throttled: 0,
    tokens,
    addDiscount,
    accepts,
    /** Uses the code in an order. Gives false if the checkout refuses it. */
    redeem: (code) => accepts(code) && ++find(code).uses > 0,
    /** The same for a known customer. The schema limits them by the discount, and not by the code. */
    redeemAs(customer, code) {
      const { codeDiscount, customers } = find(code).discount;
      if (codeDiscount.appliesOncePerCustomer && customers.has(customer)) return false;
      return admin.redeem(code) && Boolean(customers.add(customer));
    },
    /** The codes that were added to the model's discount. */
    made: () =>
      (runJobs(), [...codes.values()])
        .filter((it) => it.discount === find(model).discount && it.code !== model)
        .map((it) => it.code),
  });
}
