import '../styles/slots.css';
import { useLayoutEffect, useRef, type ComponentType, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { allowedLink } from '../campaign/allowed-link.ts';
import { openLink } from '../host/open-link.ts';
import { slots } from '../slots.tsx';
import { ServicesContext, useArcade, useServices, useWording } from './services.ts';
import type { SlotName, SlotProps } from './slot-props.ts';

/** Which slots the start screen must make room for, as words for its styles. */
export const startSlots =
  [slots.startTop && 'top', slots.startBottom && 'bottom'].join(' ').trim() || undefined;

function WithProps({ Content }: { Content: ComponentType<SlotProps> }): ReactNode {
  const { campaign, assets } = useServices();
  const props: SlotProps = {
    ...useWording(),
    campaign,
    game: useArcade((state) => state.game),
    status: useArcade((state) => state.status),
    score: useArcade((state) => state.score),
    voucher: useArcade(({ reward }) => (reward.kind === 'settled' ? reward.voucher : null)),
    urlOf: assets.getVirtualUrl,
    openLink(url) {
      const href = allowedLink(url, location.href, campaign.host.schemes);
      if (href) openLink(href, window);
    },
  };
  return <Content {...props} />;
}

/**
 * A fork's component from `src/slots.tsx`, if it has one. It is a React root of its own, so that no
 * fault in it reaches the screen: an error boundary would miss an effect that throws as it is removed.
 */
export function Slot({ name }: { name: SlotName }): ReactNode {
  const services = useServices();
  const Content = slots[name];
  const element = useRef<HTMLDivElement>(null);
  const root = useRef<Root>(null);
  useLayoutEffect(() => {
    if (!Content) return;
    const own = (root.current ??= createRoot(element.current as HTMLElement, {
      onUncaughtError: (error) => console.error(`src/slots.tsx: ${name} failed.`, error),
    }));
    own.render(
      <ServicesContext value={services}>
        <WithProps Content={Content} />
      </ServicesContext>,
    );
    return () => own.render(null);
  }, [Content, name, services]);
  return Content && <div ref={element} className="slot" data-slot={name} />;
}
