import { useEffect, type ReactNode } from 'react';
import { useArcade, useServices, useWording } from './services.ts';

const SHOWN_MS = 3500;
const OUTCOME_MS = 6000;
/** Long enough to select the text by hand, or to read a shop's reason. */
const LONGER_MS: Record<string, number> = { copyFailed: 15_000, codeRefused: 7000 };

/** A passing message. Its region is always there, so that screen readers announce each one. */
export function Toast(): ReactNode {
  const { store } = useServices();
  const { t } = useWording();
  const toast = useArcade((state) => state.toast);
  const selectable = toast?.message === 'copyFailed';
  useEffect(() => {
    if (!toast) return;
    const timer = setTimeout(
      () => store.setState({ toast: null }),
      LONGER_MS[toast.message] ?? (toast.isOutcome ? OUTCOME_MS : SHOWN_MS),
    );
    return () => clearTimeout(timer);
  }, [store, toast]);
  // The code or link is set apart, so that it keeps its order in right-to-left text.
  const values = selectable ? { text: '\0' } : toast?.values;
  const [before, after] = toast ? t(toast.message, values).split('\0') : [];
  return (
    <div className="toast" role="status">
      {toast && (
        <p key={before} className={selectable ? 'selectable' : undefined}>
          {before}
          {after !== undefined && (
            <bdi dir="ltr" translate="no">
              {toast.values?.text}
            </bdi>
          )}
          {after}
        </p>
      )}
    </div>
  );
}
