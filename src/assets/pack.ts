import type { Manifest, ManifestFile } from './assets.ts';
import type { Bytes } from './downloader.ts';
import type { FileStore } from './file-store.ts';

/** A file out of its pack, on a first visit. Later ones fetch only the files that have changed. */
export async function takeFromPack(
  name: string,
  { files }: Manifest,
  store: FileStore,
  get: (name: string) => { load(): Promise<Bytes> },
): Promise<Bytes | undefined> {
  const pack = Object.keys(files).find((each) => files[each]?.parts?.includes(name));
  if (!pack) return undefined;
  const names = files[pack]?.parts as string[];
  const parts = names.map((part) => files[part] as ManifestFile);
  if (parts.some(({ url }) => store.had(url))) return undefined;
  const endOf = (count: number): number =>
    parts.slice(0, count).reduce((sum, { bytes }) => sum + bytes, 0);
  const index = names.indexOf(name);
  return (await get(pack).load()).slice(endOf(index), endOf(index + 1));
}
