import type { ComponentType } from 'react';
import type { MessageKey } from '../../campaign/language.ts';
import { useAnswer } from '../parts/use-answer.ts';
import { useWording } from '../services.ts';

/** A panel whose code loads when it opens. Only for one that needs the network anyway. */
export const lazyPanel = (load: () => Promise<ComponentType>, failure: MessageKey): ComponentType =>
  function LazyPanel() {
    const { t } = useWording();
    const answer = useAnswer(load);
    if (answer.kind === 'done') return <answer.value />;
    return <p className="empty">{t(answer.kind === 'failed' ? failure : 'loading')}</p>;
  };
