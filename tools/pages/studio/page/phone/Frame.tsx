import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isSame } from '../../../../../src/check/json/values.ts';
import { PREVIEW_PAGE, type Cue, type FrameMessage, type Scene } from '../../protocol.ts';
import { ask, BASE } from '../client.ts';
import { useEditing, useStores } from '../context.ts';

const BEZEL_PX = 12;

interface FrameProps {
  scene: Scene;
  width: number;
  height: number;
}

/** The game at a phone's true size, in a body that is scaled to fit the room. */
export function Frame({ scene, width, height }: FrameProps): ReactNode {
  const { view } = useStores();
  const room = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const [src] = useState(BASE + ask(PREVIEW_PAGE, { game: scene.game, lang: scene.language }));
  const [space, setSpace] = useState({ width, height });
  const [starts, setStarts] = useState(0);
  const [shown, setShown] = useState<Scene>();
  const isSaving = useEditing(({ status }) => status === 'saving');
  const { stamp, game, screen, language, take } = scene;

  useEffect(() => {
    const sizes = new ResizeObserver(([entry]) => entry && setSpace(entry.contentRect));
    sizes.observe(room.current as HTMLElement);
    function onMessage({ source, origin, data }: MessageEvent<FrameMessage>): void {
      if (source !== frame.current?.contentWindow || origin !== location.origin) return;
      if (data.studio === 'listening') setStarts((count) => count + 1);
      if (data.studio === 'shown') setShown(data.scene);
      if (data.studio === 'switched') view.setState({ game: data.game, screen: 'start' });
    }
    addEventListener('message', onMessage);
    return () => {
      sizes.disconnect();
      removeEventListener('message', onMessage);
    };
  }, [view]);

  useEffect(() => {
    const page = frame.current?.contentWindow;
    const cue: Cue = { scene: { stamp, game, screen, language, take }, isSaving };
    // A game that could not open is not listening, and needs a new page to follow a fix.
    if (!isSaving && page?.document.querySelector('#app[data-phase="error"]'))
      page.location.reload();
    else page?.postMessage(cue, location.origin);
  }, [starts, isSaving, stamp, game, screen, language, take]);

  const [across, down] = [width + 2 * BEZEL_PX, height + 2 * BEZEL_PX];
  const scale = Math.min(1, space.width / across, space.height / down);
  return (
    <div className="phone-room" ref={room}>
      <div className="phone" style={{ padding: BEZEL_PX, scale }}>
        <iframe
          ref={frame}
          title="The game"
          aria-busy={!isSame(shown, scene)}
          {...{ src, width, height }}
        />
      </div>
    </div>
  );
}
