import type { ReactNode } from 'react';
import { send } from './client.ts';
import { useSession, type Message } from './session.ts';
import { useAction } from './use-action.ts';

interface Props<Answer> {
  /** The route. It names the state to reach, so sending it twice changes nothing more. */
  path: string;
  body?: object;
  /** What the server's answer says was done. */
  report(answer: Answer): Message | string;
  /** The label until the answer has come. */
  pending: string;
  tone?: 'primary' | 'danger';
  /** For screen readers, where several buttons have one label. */
  name?: string;
  children: ReactNode;
}

/** A button that posts one change. */
export function ActionButton<Answer = { changed: boolean }>(props: Props<Answer>): ReactNode {
  const { path, body = {}, report, pending, tone = '', name, children } = props;
  const { key } = useSession();
  const { isPending, button } = useAction(async () =>
    report(await (await send(key, path, body)).json()),
  );
  return (
    <button className={`button ${tone}`} aria-label={isPending ? undefined : name} {...button}>
      {isPending ? pending : children}
    </button>
  );
}
