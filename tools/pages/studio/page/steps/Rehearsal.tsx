import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import type { FormNode, FrameMessage } from '../../protocol.ts';
import { ask, BASE } from '../client.ts';
import { useEditing, useStores, useValue } from '../context.ts';
import { recast } from '../fields/cast-actor.ts';
import { nodeAt, trailOf } from '../form-paths.ts';
import { Icon } from '../Icon.tsx';

/** The skeleton preview, on one of the campaign's characters. */
export function Rehearsal({ path }: { path: KeyPath }): ReactNode {
  const { view } = useStores();
  const { form, shown, change } = useEditing((state) => state);
  const frame = useRef<HTMLIFrameElement>(null);
  const actor = useValue(path);
  const side = typeof path.at(-1) === 'number' ? 'enemy' : 'hero';
  const [src] = useState(BASE + ask('skeletons/', { cast: JSON.stringify({ side, actor }) }));
  const close = (): void => view.setState({ rehearsing: undefined, sought: path });

  const onMessage = useEffectEvent(({ source, origin, data }: MessageEvent<FrameMessage>) => {
    const isOurs = source === frame.current?.contentWindow && origin === location.origin;
    if (!isOurs || data.studio !== 'cast') return;
    void change([{ path, value: recast(nodeAt(form, path) as FormNode, actor, data.character) }]);
    close();
  });
  useEffect(() => {
    const listener = (event: MessageEvent): void => onMessage(event);
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, []);

  return (
    <section className="rehearsal" aria-label="Skeleton preview">
      <div className="heading">
        <h2>{trailOf(form, shown, path).replace(/^.*? › /, '')}</h2>
        <button className="button" autoFocus onClick={close}>
          <Icon name="back" />
          Back, with no change
        </button>
      </div>
      <iframe ref={frame} title="Skeleton preview" src={src} />
    </section>
  );
}
