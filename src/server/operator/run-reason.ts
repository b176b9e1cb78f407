/** What the server stored about how a run ended. */
export interface RecordedRun {
  outcome: 'won' | 'score' | 'cap' | 'stock' | 'log-in' | 'held' | 'unfinished';
  drawn: string | null;
  prize: string | null;
  refused: string | null;
  passedOver: Record<string, string> | null;
}

const HELD = 'Held by a pause. It counts when they next open the game.';
const REFUSED: Partial<Record<string, string>> = {
  'too-fast': 'Refused as too fast: it was sent in sooner than it can be played.',
  'bad-log': 'Refused: its inputs were not ones that the game can record.',
  expired: 'Refused as expired: it was sent in too long after its start.',
  blocked: 'Refused: the player was blocked.',
  paused: HELD,
};
const PASSED_OVER: Partial<Record<string, string>> = {
  off: 'was switched off',
  withdrawn: 'had no codes left, as some were withdrawn',
  'no-codes': 'had no codes left',
  expired: 'had expired',
  stock: 'was out of stock',
  'daily-stock': "was out of that day's stock",
  pace: 'is paced, and the next one was not released yet',
  cap: 'was at its limit for this player or address',
};

/** How a run ended, in plain words. It says only what was recorded then, and older runs have less. */
export function reasonFor(run: RecordedRun, nameOf: (prize: string) => string): string {
  const { outcome, drawn, prize, refused, passedOver } = run;
  if (refused) return REFUSED[refused] ?? `Refused: ${refused}.`;
  const misses = Object.entries(passedOver ?? {}).map(
    ([id, why]) => `${nameOf(id)} ${PASSED_OVER[why] ?? why}.`,
  );
  const won = prize ? nameOf(prize) : 'a prize';
  const result = {
    won: `Won ${won}.`,
    'log-in': `Must log in to claim ${won}.`,
    score: drawn === null ? 'Too low a score for a prize.' : 'Drew no prize.',
    cap: passedOver ? 'No voucher.' : 'Had this prize already.',
    stock: passedOver ? 'No voucher.' : 'No voucher could be issued. The reason was not recorded.',
    held: HELD,
    unfinished: 'No result was recorded.',
  }[outcome];
  return [result, ...misses].join(' ');
}
