import { createContext, useContext, useEffect, useState } from 'react';
import type { Figures } from '../../reports/figures.ts';
import { send, type Failure } from './client.ts';
import type { Formats } from './formats.ts';

const REFRESH_MS = 4000;
const READ_TIMEOUT_MS = 20_000;

/** A toast. Without a tone, it tells of a success. */
export interface Message {
  text: string;
  tone?: 'warn' | 'bad';
}

/** What every part of the page has. */
export interface Session {
  key: string;
  /** Rises with each change, so that all that is shown is read again. */
  revision: number;
  figures: Figures;
  formats: Formats;
  /** Shows a message, and reads everything again. */
  tell(message: Message | string): void;
}

export const SessionContext = createContext<Session | undefined>(undefined);
export const useSession = (): Session => useContext(SessionContext) as Session;

export interface Live<Data> {
  /** The last answer, which stays while the server is away. */
  data?: Data;
  failure?: Failure;
}

/** Reads a route now, after each change, and every few seconds while the page is in view. */
export function useLive<Data>(
  { key, revision }: Pick<Session, 'key' | 'revision'>,
  path: string,
): Live<Data> {
  const [live, setLive] = useState<Live<Data>>({});
  useEffect(() => {
    let isCurrent = true;
    let timer = 0;
    async function read(): Promise<void> {
      try {
        const signal = AbortSignal.timeout(READ_TIMEOUT_MS);
        const data = await (await send(key, path, undefined, signal)).json();
        if (isCurrent) setLive({ data });
      } catch (failure) {
        if (isCurrent) setLive(({ data }) => ({ data, failure: failure as Failure }));
      }
      wait();
    }
    function wait(): void {
      if (isCurrent)
        timer = window.setTimeout(() => (document.hidden ? wait() : read()), REFRESH_MS);
    }
    void read();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key, revision, path]);
  return live;
}
