import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseJsonc } from '../../../src/check/json/parse-jsonc.ts';
import { inspectCampaign } from '../../../src/check/settings/inspect-campaign.ts';

test('a key that is unknown or missing is told by a code', () => {
  const json = JSON.parse(
    JSON.stringify(parseJsonc(readFileSync('test/fixtures/campaign.json', 'utf8')).json),
  );
  delete json.brand;
  delete json.games.runner.hero.animations;
  const { problems } = inspectCampaign({ ...json, zebra: 1 });
  expect(
    Object.fromEntries(problems.map(({ path, code }) => [path.join('.'), code])),
  ).toMatchObject({
    zebra: 'unknown-key',
    brand: 'missing-key',
    'games.runner.hero.animations': 'missing-key',
  });
});
