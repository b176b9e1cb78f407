import { expect, test } from 'vitest';
import { reasonToRefuse } from '../../../../tools/pages/studio/server/guard.ts';

const OWN = { host: 'localhost:5173', origin: 'http://localhost:5173' };
const write = (headers, remoteAddress = '127.0.0.1', method = 'POST') =>
  reasonToRefuse({ method, headers: { ...OWN, ...headers }, socket: { remoteAddress } }, true);
const named = (host) => ({ host, origin: `http://${host}` });

test.each([
  [{ 'sec-fetch-site': 'same-origin' }, '127.0.0.1'],
  [named('127.0.0.1:5173'), '::ffff:127.0.0.1'],
  [named('[::1]:5173'), '::1'],
])('a write with %j from %s is taken', (headers, address) => {
  expect(write(headers, address)).toBeUndefined();
});

test.each([
  ['a phone on the network', {}, '192.168.1.20'],
  ['the same over IPv6', {}, '::ffff:192.168.1.20'],
  ['a socket that has closed', {}, ''],
  ['a name that was pointed at this computer', named('shop.example:5173')],
  ['a name that starts like ours', named('localhost.example')],
  ['a name that starts like our address', named('127.0.0.1.example')],
  ['a tunnel', { 'x-forwarded-for': '203.0.113.9' }],
])('%s is told where the studio opens', (_, headers, address) => {
  expect(write(headers, address)).toMatch(/only on the computer/);
});

test.each([
  { origin: 'https://shop.example' },
  { origin: 'http://localhost:3000' },
  { origin: 'null' },
  { origin: undefined },
  { 'sec-fetch-site': 'same-site' },
])('a write with %j is refused', (headers) => {
  expect(write(headers)).toMatch(/only from its own page/);
});

test('another page may link to the studio, but not read from it', () => {
  const headers = { host: OWN.host, 'sec-fetch-site': 'cross-site' };
  const request = { method: 'GET', headers, socket: { remoteAddress: '::1' } };
  expect(reasonToRefuse(request, false)).toBeUndefined();
  expect(reasonToRefuse(request, true)).toMatch(/own page/);
  expect(write({ origin: 'http://localhost:3000' }, '::1', 'GET')).toMatch(/own page/);
  expect(write({ origin: undefined }, '::1', 'GET')).toBeUndefined();
});
