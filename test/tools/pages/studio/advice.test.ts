import { expect, test } from 'vitest';
import { withValue } from '../../../../src/check/json/values.ts';
import { checkContrast } from '../../../../src/check/settings/checks/contrast.ts';
import { inspectCampaign } from '../../../../src/check/settings/inspect-campaign.ts';
import { forForms } from '../../../../tools/pages/studio/server/advice.ts';
import { demoCampaignJson } from '../../../support/demo-campaign.ts';
import { keys } from './project.ts';

function adviceOn(name, value, json = demoCampaignJson()) {
  const { problems, subject } = inspectCampaign(withValue(json, keys(name), value));
  return [...problems, ...checkContrast(subject)]
    .map(forForms)
    .filter(({ path }) => path.join('.') === name);
}

test.each([
  ['title', undefined, /^It is missing. Fill it in.$/],
  ['theme.font', 'Paws.ttf', /drop the file itself.$/],
  ['products.0.url', 'paws://bone', /add "paws" under Launch/],
  ['terms.0', 'See [our app](paws://terms).', /add "paws" under Launch/],
  ['theme.text', '#eeeeee', /^Text in #eeeeee is hard to read on #f/],
  ['products.0.price', 1.249, /write 1249 if you mean that/],
])('%s as %s is explained without the keys of the file', (name, value, words) => {
  expect(adviceOn(name, value).map(({ message }) => message)).toEqual([
    expect.stringMatching(words),
  ]);
});

test('the colour that is offered for unreadable text passes', () => {
  const [{ value }] = adviceOn('theme.text', '#eeeeee')[0].studio.remedy.changes;
  expect(adviceOn('theme.text', value)).toEqual([]);
});

test('a dinar has three decimals', () => {
  const json = { ...demoCampaignJson(), currency: 'KWD' };
  expect(adviceOn('products.0.price', 1.249, json)).toEqual([]);
});
