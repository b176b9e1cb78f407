import { useState } from 'react';
import type { SignUpEntry, SignUpSettings } from '../campaign/campaign.ts';
import type { MessageKey } from '../campaign/language.ts';
import { useServices, useWording } from '../components/services.ts';
import type { Refusal, RefusalReason } from '../rewards/rewards.ts';
import { fieldsOf, type OpenSaved } from '../storage/saved.ts';
import { FIELDS, readAnswers, type Field, type Typed } from './entry.ts';

const FAILURES: Partial<Record<RefusalReason, MessageKey>> = {
  'log-in': 'logIn',
  blocked: 'blocked',
  stale: 'stale',
};

export interface Filling {
  /** What was typed and ticked before a send that failed, in this visit or an earlier one. */
  draft: Typed & { consent?: boolean };
  faults: Field[];
  failure: MessageKey | undefined;
  isSending: boolean;
  consentText: string;
  /** Takes back each complaint that the form no longer deserves. */
  recheck(form: HTMLFormElement): void;
  submit(form: HTMLFormElement): Promise<void>;
}

const typedIn = (fields: (field: Field) => unknown): Typed =>
  Object.fromEntries(FIELDS.map((field) => [field, String(fields(field) ?? '')]));

/** Checks and sends the form, then goes on to the run or the prize that was waiting for it. */
export function useSignUp(settings: SignUpSettings, openSaved: OpenSaved): Filling {
  const { campaign, store, rewards, steps, session } = useServices();
  const { t, text, language } = useWording();
  // Where versions up to 1.0.0 kept a draft.
  const [old] = useState(() =>
    openSaved<Typed>('sign-up-draft', {
      version: 1,
      parse: (stored) => typedIn((field) => fieldsOf(stored)[field]),
    }),
  );
  const [draft] = useState(() => steps.list<SignUpEntry>('sign-up')[0]?.body ?? old.read());
  const [faults, setFaults] = useState<Field[]>([]);
  const [failure, setFailure] = useState<MessageKey>();
  const [isSending, setSending] = useState(false);
  const [hasJustWon] = useState(() => {
    const { reward } = store.getState();
    return reward.kind === 'settled' && !!reward.voucher;
  });
  const brand = text(campaign.brand.name);
  const consentText = text(settings.consent) || t('signUp.consent', { brand });

  const read = (data: FormData): ReturnType<typeof readAnswers> =>
    readAnswers(
      settings,
      typedIn((field) => data.get(field)),
    );

  function goOn(): void {
    const { panel, phase, status } = store.getState();
    // The player may have closed the form meanwhile.
    if (panel !== 'signUp') return;
    if (settings.before === 'play') {
      store.setState({ panel: null });
      if (status?.playsLeft !== 0) void session.play();
    } else store.setState({ panel: phase === 'over' && hasJustWon ? null : 'wallet' });
  }

  async function submit(form: HTMLFormElement): Promise<void> {
    if (isSending) return;
    const data = new FormData(form);
    const { answers, faults } = read(data);
    setFaults(faults);
    setFailure(undefined);
    if (faults[0]) return form.querySelector<HTMLElement>(`[name=${faults[0]}]`)?.focus();
    setSending(true);
    old.write({});
    try {
      const entry = { ...answers, consent: data.has('consent'), consentText, language };
      store.setState({ status: await rewards.signUp?.(entry) });
      goOn();
    } catch (error) {
      setFailure(FAILURES[(error as Refusal).reason] ?? 'signUp.failed');
    }
    setSending(false);
  }

  function recheck(form: HTMLFormElement): void {
    const still = read(new FormData(form)).faults;
    setFaults(faults.filter((field) => still.includes(field)));
  }
  return { draft, faults, failure, isSending, consentText, recheck, submit };
}
