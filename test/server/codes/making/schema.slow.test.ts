import { NoDeprecatedCustomRule, parse, specifiedRules, validate } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { API_VERSION } from '../../../../src/shops/shopify/server/admin-api.ts';
import { findMadeCodes } from '../../../../src/shops/shopify/server/made-codes.ts';
import * as operations from '../../../../src/shops/shopify/server/operations.ts';
import { publishedSchema } from '../../../support/shops/shopify-schema.ts';
import { AGAIN, codesOf, FIRST_TIME, openShop } from './support.ts';

let schema;
beforeAll(() => void (schema = publishedSchema(API_VERSION)));

const faultsOf = (query) =>
  validate(schema, parse(query), [...specifiedRules, NoDeprecatedCustomRule]).map(String);

test.each(Object.keys(operations))(
  "%s is valid in Shopify's schema, and not deprecated",
  (name) => {
    expect(faultsOf(operations[name].query)).toEqual([]);
  },
);

test('a wrong field and a deprecated one are both found', () => {
  expect(faultsOf(operations.readJob.query.replace('done', 'finished'))).toHaveLength(1);
  expect(faultsOf('{ codeDiscountNode(id: "1") { id } }')).toHaveLength(1);
});

test('every operation runs on that schema, with the variables that are really sent', async () => {
  const { admin, line, open } = await openShop('Shopify', { schema });
  const discount = await open();
  await discount.register(codesOf(2), FIRST_TIME);
  expect(await discount.register(codesOf(3), AGAIN)).toEqual({ confirmed: codesOf(3), taken: [] });
  const made = findMadeCodes(admin.env, discount.id, line);
  await made.delete([(await made.list()).find(({ code }) => code === 'CODE1002').id]);
  expect(admin.made()).toEqual(codesOf(2));
  const sent = admin.requests
    .filter(({ url }) => url.pathname.includes('graphql'))
    .map(({ body }) => JSON.parse(body).query);
  expect(new Set(sent)).toEqual(new Set(Object.values(operations).map(({ query }) => query)));
  expect(admin.requests.at(-1).url.pathname).toContain(API_VERSION);
});
