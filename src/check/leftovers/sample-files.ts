import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { imageType } from '../../assets/images.ts';
import type { PublicFile } from '../files/public-files.ts';
import { SAMPLE_DIGESTS } from './sample-shop.ts';

/** No picture of the sample shop is larger. */
const MAX_BYTES = 64_000;

/** The sample shop's pictures, known by their contents: a shop may save its own under their names. */
export function findSampleFiles(files: PublicFile[]): Set<string> {
  const isSample = ({ name, path }: PublicFile): boolean => {
    if (!imageType(name) || statSync(path).size > MAX_BYTES) return false;
    const digest = createHash('sha256').update(readFileSync(path)).digest('hex');
    return SAMPLE_DIGESTS.some((start) => digest.startsWith(start));
  };
  return new Set(files.filter(isSample).map(({ name }) => name));
}
