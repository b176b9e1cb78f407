import path from 'node:path';
import type { Rolldown } from 'vite';
import { imageType } from '../../src/assets/images.ts';

/** A build's files, by name. */
export type Outputs = Map<string, string | Uint8Array>;

/** The settings of a site that runs from any folder with no server, whatever .env.production says. */
export const STATIC_SITE = { VITE_BASE: './', VITE_RES_PATH: '', VITE_API_URL: '' };
const TEXT_TYPES: Record<string, string> = {
  html: 'text/html',
  js: 'text/javascript',
  css: 'text/css',
  txt: 'text/plain',
  json: 'application/json',
};

export function outputsOf(files: (Rolldown.OutputChunk | Rolldown.OutputAsset)[]): Outputs {
  return new Map(files.map((file) => [file.fileName, 'code' in file ? file.code : file.source]));
}

export function mediaType(name: string): string {
  return TEXT_TYPES[path.extname(name).slice(1)] ?? (imageType(name) || 'application/octet-stream');
}
