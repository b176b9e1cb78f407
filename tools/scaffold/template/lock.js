export const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'optionalDependencies'];

export const rangesOf = (entry = {}) =>
  Object.assign({}, ...DEPENDENCY_KEYS.map((key) => entry[key]));

/** Where Node would find the package `name` from the one at `place`. */
export function locate(packages, place, name) {
  const candidate = `${place && `${place}/`}node_modules/${name}`;
  if (packages[candidate]) return candidate;
  if (place === '') return undefined;
  return locate(packages, place.slice(0, Math.max(0, place.lastIndexOf('/node_modules/'))), name);
}

/** The places of the project and of all that it needs, where `needsOf` names an entry's needs. */
function reach(packages, needsOf) {
  const places = new Set(['']);
  for (const place of places) {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = packages[place];
    const peers = Object.keys(peerDependencies).filter(
      (name) => !peerDependenciesMeta[name]?.optional,
    );
    for (const name of [...Object.keys(needsOf(packages[place])), ...peers]) {
      places.add(locate(packages, place, name) ?? '');
    }
  }
  return places;
}

/** The lock file of a project that now has only these `devDependencies`. */
export function pruneLock(lock, devDependencies) {
  const packages = { ...lock.packages, '': { ...lock.packages[''], devDependencies } };
  const used = reach(packages, rangesOf);
  const required = reach(packages, (entry) => rangesOf({ ...entry, optionalDependencies: {} }));
  const kept = Object.entries(packages)
    .filter(([place]) => used.has(place))
    .map(([place, entry]) => [place, required.has(place) ? entry : { ...entry, optional: true }]);
  return { ...lock, packages: Object.fromEntries(kept) };
}
