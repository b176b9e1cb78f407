import { MAX_UPLOAD_MEGABYTES } from '../protocol.ts';
import { Unreachable } from './editing.ts';

export const BASE = import.meta.env.BASE_URL;

export const routeUrl = (route: string): string => `${BASE}studio/api/${route}`;

/** A route with its parameters. */
export const ask = (route: string, query: Record<string, string>): string =>
  `${route}?${new URLSearchParams(query)}`;

/** A resource as the game gets it, or a picture on another site. */
export function resourceUrl(name: string, stamps: Record<string, string>): string {
  if (/^(https?:)?\/\//i.test(name)) return name;
  return `${BASE}${name.replace(/[^/]+/g, encodeURIComponent)}?${stamps[name.normalize()]}`;
}

async function call<Answer>(route: string, request?: RequestInit): Promise<Answer> {
  const response = await fetch(routeUrl(route), request).catch(() => {
    throw new Unreachable('The studio cannot be reached. Is "npm start" still running?');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const get = <Answer>(route: string): Promise<Answer> => call(route);

const underWay = new Map<string, Promise<unknown>>();

/** Like `get`, but fields that ask the same at the same moment share one request. */
export function askOnce<Answer>(route: string): Promise<Answer> {
  if (!underWay.has(route)) underWay.set(route, get(route));
  queueMicrotask(() => underWay.delete(route));
  return underWay.get(route) as Promise<Answer>;
}

export const post = <Answer>(route: string, body?: unknown): Promise<Answer> =>
  call(route, { method: 'POST', body: JSON.stringify(body) });

export async function upload<Answer>(route: string, files: File[]): Promise<Answer> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_UPLOAD_MEGABYTES * 1e6)
    throw new Error(`It is over the limit of ${MAX_UPLOAD_MEGABYTES} MB.`);
  const body = new FormData();
  for (const file of files) body.append('file', file, file.name);
  return call(route, { method: 'POST', body });
}
