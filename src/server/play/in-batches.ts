const MAX_BATCH = 100;
/** A batch this small is not worth halving. */
const SMALL_BATCH = 8;

interface Waiting<Item, Answer> {
  item: Item;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/**
 * Gathers the items that arrive while `send` is busy, and sends them together. A lone item waits
 * for nothing. No batch holds two items with the same key.
 */
export function inBatches<Item, Answer>(
  send: (items: Item[]) => Promise<Answer[]>,
  keyOf: (item: Item) => string,
): (item: Item) => Promise<Answer> {
  let waiting: Waiting<Item, Answer>[] = [];
  let isBusy = false;
  let lastSize = 0;

  function takeBatch(): Waiting<Item, Answer>[] {
    // Two halves take turns, so that this process works on one while the database has the other.
    const half = Math.ceil((lastSize + waiting.length) / 2);
    const size = Math.min(MAX_BATCH, Math.max(SMALL_BATCH, half));
    const batch = new Map<string, Waiting<Item, Answer>>();
    waiting = waiting.filter((each) => {
      const mustWait = batch.size === size || batch.has(keyOf(each.item));
      if (!mustWait) batch.set(keyOf(each.item), each);
      return mustWait;
    });
    lastSize = batch.size;
    return [...batch.values()];
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      const batch = takeBatch();
      try {
        const answers = await send(batch.map(({ item }) => item));
        batch.forEach(({ resolve }, index) => resolve(answers[index] as Answer));
      } catch (error) {
        // Those behind it too, or a queue would grow for as long as an outage lasts.
        for (const { reject } of [...batch, ...waiting.splice(0)]) reject(error);
      }
    }
    isBusy = false;
    lastSize = 0;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      if (!isBusy) setImmediate(drain);
      isBusy = true;
    });
}
