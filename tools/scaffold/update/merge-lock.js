import { DEPENDENCY_KEYS, locate, rangesOf } from '../template/lock.js';

/**
 * The template's lock file, with the packages that the fork added or upgraded. It is exact for a
 * fork that did neither. Otherwise `npm install` settles any version that the two sides dispute.
 */
export function mergeLock({ ours, base, theirs }, manifest) {
  const [mine, old, offered] = [ours.packages ?? {}, base?.packages ?? {}, theirs.packages];
  const packages = { ...offered };
  const [ranges, offeredRanges] = [rangesOf(manifest), rangesOf(offered[''])];
  for (const [place, entry] of Object.entries(mine)) {
    const name = place.slice('node_modules/'.length);
    const isOwnRange = name in ranges && ranges[name] !== offeredRanges[name];
    const isOwnVersion =
      entry.version !== old[place]?.version && offered[place]?.version === old[place]?.version;
    if (isOwnRange || isOwnVersion) packages[place] = entry;
  }
  const { name, version, license, engines } = manifest;
  const lists = Object.fromEntries(DEPENDENCY_KEYS.map((key) => [key, manifest[key]]));
  packages[''] = { ...mine[''], name, version, license, ...lists, engines };

  // The fork's packages may need one that the template no longer does.
  const places = Object.keys(packages);
  for (const place of places) {
    for (const needed of Object.keys(rangesOf(packages[place]))) {
      const found = !locate(packages, place, needed) && locate(mine, place, needed);
      if (!found) continue;
      packages[found] = mine[found];
      places.push(found);
    }
  }
  places.sort(new Intl.Collator('en').compare);
  const sorted = Object.fromEntries(places.map((place) => [place, packages[place]]));
  return { ...theirs, name, version, packages: sorted };
}
