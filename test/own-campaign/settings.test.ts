// Add your own tests beside this one. `npm test` runs every *.test.ts in test/ and src/.
import { expect, test } from 'vitest';
import { isError } from '../../src/check/problem.ts';
import { inspectCampaignFile } from '../../src/check/read-campaign.ts';

test('the settings in campaign.json have no errors', () => {
  expect(inspectCampaignFile('campaign.json').problems.filter(isError)).toEqual([]);
});
