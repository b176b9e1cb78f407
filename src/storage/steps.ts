import { fieldsOf, type OpenSaved } from './saved.ts';

/** How many ended steps are remembered, so that an older copy of the list brings none back. */
const ENDED_KEPT = 30;

/** Something that the player has done, and whose outcome they have yet to see. */
export interface Step<Body = unknown> {
  kind: string;
  /** The same in every attempt, so that the step counts once. */
  key: string;
  body: Body;
  /** The logged-in customer who took it. Nobody else can carry it on. */
  customer?: string;
}

/** The steps that outlive a lost connection, a reload and a closed tag. */
export interface Steps {
  /** Stores a step, unless its key is stored or has ended. `resume` leaves it to the caller. */
  add<Body>(kind: string, body: Body, key?: string): Step<Body>;
  /** Stores steps that were kept in an older format, as if an earlier visit had added them. */
  adopt(steps: Step[]): void;
  /** The present player's, oldest first. */
  list<Body>(kind: string): Step<Body>[];
  end(key: string): void;
  /**
   * Says how to carry out a kind: `carryOut` sends a step until it is answered, and resolves once the
   * player has been told. Returns what takes such a step.
   */
  define<Body>(
    kind: string,
    carryOut: (step: Step<Body>) => Promise<void>,
  ): (body: Body, key?: string) => Promise<void>;
  /** Carries out what other visits have left of the defined kinds, one step after the other. */
  resume(): Promise<void>;
}

interface Journal {
  open: Step[];
  ended: string[];
}

function parse(stored: unknown): Journal {
  const { open, ended } = fieldsOf(stored);
  return {
    open: Array.isArray(open) ? open.filter((it) => fieldsOf(it).key && it.body) : [],
    ended: Array.isArray(ended) ? ended : [],
  };
}

/** Every step of either that has ended in neither. */
function merge(own: Journal, other: Journal): Journal {
  const ended = [...new Set([...own.ended, ...other.ended])];
  const open = [...own.open, ...other.open].filter(
    ({ key }, index, all) =>
      !ended.includes(key) && all.findIndex((each) => each.key === key) === index,
  );
  return { open, ended: ended.slice(-ENDED_KEPT) };
}

/** A name that nothing else has. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export function openSteps(openSaved: OpenSaved, getCustomer?: () => string | undefined): Steps {
  const saved = openSaved('steps', { version: 1, parse, merge });
  const kinds = new Map<string, (step: Step<never>) => Promise<void>>();
  const taken = new Set<string>();
  const write = (open: Step[], ended: string[]): void =>
    saved.write(merge(saved.read(), { open, ended }));
  const own = (): Step[] =>
    saved.read().open.filter(({ customer }) => !customer || customer === getCustomer?.());

  async function carryOn(step: Step): Promise<void> {
    try {
      await kinds.get(step.kind)?.(step as Step<never>);
    } finally {
      steps.end(step.key);
    }
  }

  const steps: Steps = {
    add(kind, body, key = newKey()) {
      const step = { kind, key, body, customer: getCustomer?.() };
      taken.add(key);
      write([step], []);
      return step;
    },
    adopt: (older) => write(older, []),
    list: <Body>(kind: string) => own().filter((step) => step.kind === kind) as Step<Body>[],
    end: (key) => write([], [key]),
    define(kind, carryOut) {
      kinds.set(kind, carryOut);
      return (body, key) => carryOn(steps.add(kind, body, key));
    },
    async resume() {
      const left = own().filter(({ kind, key }) => kinds.has(kind) && !taken.has(key));
      for (const { key } of left) taken.add(key);
      for (const step of left) await carryOn(step).catch(console.error);
    },
  };
  return steps;
}
