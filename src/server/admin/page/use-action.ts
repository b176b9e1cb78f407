import { useRef, useState, type MouseEvent } from 'react';
import { useSession, type Message } from './session.ts';

/** Longer than a double click, whose second half would otherwise meet a button that has flipped. */
const LEAST_PENDING_MS = 600;
const PATIENCE_MS = 10_000;
/** For an action that sends or fetches a file. */
export const FILE_PATIENCE_MS = 120_000;
const NO_ANSWER: Message = {
  text: 'The server has not answered. It may still do this, so check before you go on.',
  tone: 'bad',
};

/** What an action tells if things were so already. */
export const unchanged = (state: string): Message => ({
  text: `Nothing has changed. ${state}`,
  tone: 'warn',
});

export interface Action {
  isPending: boolean;
  /** To spread on its button. */
  button: { 'aria-disabled': boolean; 'aria-busy': boolean; onClick(event: MouseEvent): void };
}

/**
 * Runs `work` once for a click or a double click, and tells what it returns or throws. If the server
 * hangs, it says so and frees the button. A late answer is still told.
 */
export function useAction(
  work: () => Promise<Message | string | undefined>,
  patienceMs = PATIENCE_MS,
): Action {
  const { tell } = useSession();
  const [isPending, setPending] = useState(false);
  const current = useRef<object>(undefined);

  async function run(): Promise<void> {
    const turn = (current.current = {});
    function end(message?: Message | string): void {
      if (message) tell(message);
      if (current.current !== turn) return;
      current.current = undefined;
      setPending(false);
    }
    setPending(true);
    const timer = setTimeout(end, patienceMs, NO_ANSWER);
    const [message] = await Promise.all([
      work().catch((error: Error): Message => ({
        text: `That did not work. ${error.message}`,
        tone: 'bad',
      })),
      new Promise((resolve) => setTimeout(resolve, LEAST_PENDING_MS)),
    ]);
    clearTimeout(timer);
    end(message);
  }

  // The second click of a pair may also land on another button, which has moved under the pointer.
  const onClick = ({ detail }: MouseEvent): void => void (detail < 2 && !current.current && run());
  return { isPending, button: { 'aria-disabled': isPending, 'aria-busy': isPending, onClick } };
}
