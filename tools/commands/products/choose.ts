import { quote } from '../../../src/check/problem.ts';
import { list, suggest } from '../../../src/check/suggest.ts';
import type { Appraisal, Unusable, Usable } from './appraise.ts';
import type { Listing, Offer } from '../../../src/shop-files/products/listing.ts';
import { ImportError } from '../../../src/shop-files/tables/cells.ts';

export interface Choice {
  taken: Usable[];
  leftOut: ({ listing: Listing } & Omit<Unusable, 'kind'>)[];
}

type Appraise = (listing: Listing) => Appraisal;

function askAvailability({ unknownWord = '', place }: Offer): ImportError {
  return new ImportError(
    `${quote(unknownWord)} in ${place} is not a known word. Can such products be bought?`,
    {
      option: 'means',
      choices: [
        { value: `${unknownWord}=available`, label: 'Yes, take them' },
        { value: `${unknownWord}=unavailable`, label: 'No, leave them out' },
      ],
    },
  );
}

/** The first `count` products that the public can buy. */
export function chooseFirst(listings: Listing[], appraise: Appraise, count: number): Choice {
  const choice: Choice = { taken: [], leftOut: [] };
  const ids = new Set<string>();
  const spare = `beyond the first ${count}`;
  for (const listing of listings) {
    const isFull = choice.taken.length === count;
    let appraisal: Appraisal;
    try {
      appraisal = listing.withheld
        ? { kind: 'unusable', reason: listing.withheld }
        : appraise(listing);
    } catch (cause) {
      // A doubtful price or date that could not change the choice need not stop it.
      if (!isFull) throw cause;
      appraisal = { kind: 'unusable', reason: spare };
    }
    if (appraisal.kind === 'unusable') {
      // Only a product that would have been taken is worth a warning.
      choice.leftOut.push({ listing, ...appraisal, ...(isFull && { isPriceRefused: false }) });
      continue;
    }
    if (appraisal.doubtful && !isFull) throw askAvailability(appraisal.doubtful);
    const repeat = ids.has(listing.id) ? 'an earlier product has its id' : undefined;
    const reason = appraisal.withheld ?? repeat ?? (isFull ? spare : undefined);
    if (reason) choice.leftOut.push({ listing, reason });
    else {
      choice.taken.push(appraisal);
      ids.add(listing.id);
    }
  }
  return choice;
}

function findAll(listings: Listing[], pick: string): Listing[] {
  const isPick = (name: string): boolean => name.toLowerCase() === pick.toLowerCase();
  const tests: ((listing: Listing) => boolean)[] = [
    ({ id }) => id === pick,
    ({ id }) => isPick(id),
    ({ aliases }) => aliases.some(isPick),
    ({ name }) => isPick(name),
  ];
  return tests.map((test) => listings.filter(test)).find((found) => found.length > 0) ?? [];
}

function findOne(listings: Listing[], pick: string): Listing {
  const found = findAll(listings, pick);
  const ids = [...new Set(found.map(({ id }) => id))];
  if (ids.length > 1)
    throw new Error(`--pick ${quote(pick)} fits ${list(ids)}. Give one of these ids.`);
  if (found[0]) return found[0];
  const names = listings.flatMap(({ id, aliases }) => [id, ...aliases]).filter(Boolean);
  const fix = suggest(pick, names, `The ids are: ${list(listings.map(({ id }) => id))}.`);
  throw new Error(`--pick ${quote(pick)} is no product's id, handle, SKU or name. ${fix}`);
}

/** The products that `picks` name, in that order, even those that the public cannot buy yet. */
export function choosePicked(listings: Listing[], appraise: Appraise, picks: string[]): Choice {
  const picked = new Set(
    picks
      .flatMap((pick) =>
        pick.includes(',') && findAll(listings, pick).length === 0 ? pick.split(',') : pick,
      )
      .map((pick) => pick.trim())
      .filter(Boolean)
      .map((pick) => findOne(listings, pick)),
  );
  const taken = [...picked].map((listing) => {
    const appraisal = appraise(listing);
    if (appraisal.kind === 'usable') return appraisal;
    const fix = appraisal.currency ? 'Change "currency" in campaign.json' : 'Correct that';
    throw new Error(
      `${quote(listing.id)} in ${listing.place} cannot be shown: ${appraisal.reason}. ${fix}, or pick another.`,
    );
  });
  const others = listings.filter((listing) => !picked.has(listing));
  return { taken, leftOut: others.map((listing) => ({ listing, reason: 'not picked' })) };
}
