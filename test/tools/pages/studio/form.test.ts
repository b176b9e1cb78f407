import { expect, test } from 'vitest';
import { z } from 'zod';
import { between, colour, resource } from '../../../../src/campaign/schema/fields.ts';
import {
  readColour,
  readLink,
  readNumber,
} from '../../../../tools/pages/studio/page/fields/typed-values.ts';
import { titleAt } from '../../../../tools/pages/studio/page/form-paths.ts';
import { keysIn } from '../../../../tools/pages/studio/page/steps/places.ts';
import { sharesOf } from '../../../../tools/pages/studio/page/steps/tier-shares.ts';
import { formOf } from '../../../../tools/pages/studio/server/form.ts';

test('a fork’s new settings get a control, their limits and help, a title and a step', () => {
  const kites = z.object({
    windSpeed: between(1, 9, 3, 'How hard it blows'),
    sky: colour.optional().meta({ title: 'Colour of the sky' }),
    tail: resource,
    span: z.tuple([z.number()]),
  });
  const form = formOf(z.object({ games: z.object({ kites }), loyalty: z.boolean() }));
  expect(form.keys.games.keys.kites.keys).toMatchObject({
    windSpeed: { type: 'number', least: 1, most: 9, usual: 3, help: 'How hard it blows' },
    sky: { control: 'colour', required: false },
    tail: { type: 'resource', required: true, help: undefined },
    span: { type: 'other' },
  });
  const path = ['games', 'kites'];
  const titles = (step) => keysIn(form, step, path).map((key) => titleAt(form, {}, [...path, key]));
  expect(titles('game')).toEqual(['Wind speed', 'Colour of the sky', 'Span']);
  expect(titles('art')).toEqual(['Tail']);
  expect(keysIn(form, 'rules', [])).toEqual(['loyalty']);
});

test.each([
  ['4,000', true, 4000],
  ['１２', true, 12],
  ['12,50', false, 12.5],
  ['1,234.5', false, 1234.5],
  ['1.249,00', false, 1249],
  ['1 249,5', false, 1249.5],
  ['1,234', false, '1,234'],
  ['$5', false, '$5'],
  [' ', true, undefined],
])('%s is read as a number only if it is plainly one', (typed, whole, value) => {
  expect(readNumber(typed, whole)).toBe(value);
});

test('a colour may lack its #, and an address its https://', () => {
  expect(['FF5A5F', ' #fff', 'red'].map(readColour)).toEqual(['#FF5A5F', '#fff', 'red']);
  expect(['a.example/sale', 'sale.html', 'app://a.b'].map(readLink)).toEqual([
    'https://a.example/sale',
    'sale.html',
    'app://a.b',
  ]);
});

test('a run counts for the best tier that it reaches', () => {
  expect(sharesOf([0, 100, 499, 500, 9000], [100, 500])).toEqual([0.4, 0.4]);
});
