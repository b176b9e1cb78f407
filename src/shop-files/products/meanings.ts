/** What a column of a table of products can mean, in a marketer's words. */
export const MEANINGS = {
  id: 'Id or SKU',
  name: 'Name',
  price: 'Price',
  salePrice: 'Sale price',
  formerPrice: 'Former price',
  saleStart: 'Sale starts',
  saleEnd: 'Sale ends',
  currency: 'Currency',
  stock: 'Stock',
  status: 'Published',
  url: 'Link',
  image: 'Picture',
  unused: 'Not used',
};

export type Meaning = keyof typeof MEANINGS;
export type Role = Exclude<Meaning, 'unused'>;

export const ROLES = Object.keys(MEANINGS).filter((meaning) => meaning !== 'unused') as Role[];

const GAPS: [Role, string][] = [
  ['stock', 'No column gives the stock, so nothing counts as sold out.'],
  ['url', "No column gives a link, so each product opens the shop's front page."],
  ['image', 'No column gives a picture, so each product shows your logo until you give it one.'],
];

export interface Column {
  /** Made unique. */
  heading: string;
  /** A few of its values. */
  samples: string[];
  meaning: Meaning;
}

/** A product is on sale only if all such columns allow it. */
export const mayRepeat = (meaning: Meaning): meaning is 'stock' | 'status' =>
  meaning === 'stock' || meaning === 'status';

/** The columns after one is given a meaning, which any other then loses. */
export function giveMeaning(
  columns: Column[],
  index: number,
  meaning: Meaning,
  isOnly = false,
): Column[] {
  return columns.map((column, at) => {
    if (at === index) return { ...column, meaning };
    const loses = column.meaning === meaning && (isOnly || !mayRepeat(meaning));
    return loses ? { ...column, meaning: 'unused' } : column;
  });
}

export const hasRole = (columns: Column[], role: Role): boolean =>
  columns.some(({ meaning }) => meaning === role);

/** The first meaning that no table can do without, and that no column has. */
export const missingRole = (columns: Column[]): Role | undefined =>
  (['name', 'price'] as const).find((role) => !hasRole(columns, role));

/** What stands in for each column that a table can do without. */
export const describeGaps = (columns: Column[]): string[] =>
  GAPS.flatMap(([role, note]) => (hasRole(columns, role) ? [] : note));
