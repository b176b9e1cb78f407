import { useEffect, useRef, useState, type FormEvent, type ReactNode } from 'react';
import type { Found } from '../../../operator/look-up.ts';
import { send } from '../client.ts';
import { OrderRows } from '../sales/Orders.tsx';
import { useSession } from '../session.ts';
import { CodeCard, PlayerCard } from './Results.tsx';
import { Leaders, Stopped } from './Watched.tsx';

export function Players(): ReactNode {
  const { key, revision } = useSession();
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [asked, setAsked] = useState<{ text: string }>();
  const [answer, setAnswer] = useState<{ found?: Found; fault?: string }>({});
  const { found, fault } = answer;

  useEffect(() => {
    if (!asked) return undefined;
    let isCurrent = true;
    send(key, 'find', asked)
      .then((response) => response.json())
      .then(
        (found) => isCurrent && setAnswer({ found }),
        (error: Error) => isCurrent && setAnswer({ fault: error.message }),
      );
    return () => void (isCurrent = false);
  }, [key, revision, asked]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    setAsked({ text: typed });
  }
  function open(text: string): void {
    setTyped(text);
    setAsked({ text });
    field.current?.form?.querySelector('button')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  return (
    <>
      <form className="card" role="search" onSubmit={submit}>
        <h2>Where did a voucher go?</h2>
        <div className="search">
          <label className="field grow">
            A code, an order number, or a customer&apos;s id, address, name or phone
            <input
              ref={field}
              value={typed}
              required
              maxLength={300}
              autoCapitalize="off"
              spellCheck={false}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
          <button className="button primary">Look up</button>
        </div>
      </form>
      <div className="stack" aria-live="polite" data-testid="found">
        {fault && <p className="notice bad">{fault}</p>}
        {found && found.codes.length + found.players.length === 0 && !found.orders && (
          <p className="notice">
            No code, order or player matches <bdi className="strong">{asked?.text}</bdi>. A
            customer&apos;s id is the one that the shop logs them in with. Only orders that used a
            voucher are kept.
          </p>
        )}
        {found?.more && (
          <p className="notice">More players match than are shown. Type more of the name.</p>
        )}
        {found?.orders && (
          <section className="card">
            <OrderRows orders={found.orders} />
          </section>
        )}
        {found?.codes.map((code) => (
          <CodeCard key={code.prize + code.code} found={code} />
        ))}
        {found?.players.map((player) => (
          <PlayerCard key={player.id} player={player} />
        ))}
      </div>
      <Stopped onOpen={open} />
      <Leaders onOpen={open} />
    </>
  );
}
