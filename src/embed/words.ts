/** A pattern of language tags, and all that the tag says in those languages. */
export type Words = [
  languages: string,
  play: string,
  close: string,
  notLoaded: string,
  retry: string,
];

/** The words for the first wish that can be served, else the first. */
export function wordsFor(offered: Words[], wishes: string[]): Words {
  const serving = (wish: string): Words[] =>
    offered.filter(([tags]) => RegExp(`^(${tags})\\b`, 'i').test(wish.replace('_', '-')));
  return [...wishes.flatMap(serving), ...offered][0] as Words;
}
