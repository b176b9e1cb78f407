import type { Renderer } from 'pixi.js';
import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Assets } from '../../../../src/assets/assets.ts';
import type { Part } from './casting.ts';
import { openExport, type OpenExport } from './open-export.ts';
import { Studio } from './Studio.tsx';

interface PreviewProps {
  assets: Assets;
  renderer: Renderer;
  part?: Part;
}

const linkTo = (prefix: string): string => `#${encodeURI(prefix).replaceAll('#', '%23')}`;

function watchHash(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function Export({
  assets,
  renderer,
  prefix,
  part,
}: PreviewProps & { prefix: string }): ReactNode {
  const [opened, setOpened] = useState<OpenExport | Error>();
  useEffect(() => {
    const opening = openExport(prefix, assets);
    opening.then(setOpened, setOpened);
    return () => void opening.then(({ skeleton }) => skeleton.dispose(), Boolean);
  }, [assets, prefix]);

  if (!opened) return <main className="notice">Loading…</main>;
  if (!(opened instanceof Error)) return <Studio opened={opened} renderer={renderer} part={part} />;
  return (
    <main className="notice">
      <p role="alert">{opened.message}</p>
    </main>
  );
}

/** The list of exports beside the chosen one. The choice is in the URL, so it outlasts a reload. */
export function Preview({
  assets,
  renderer,
  prefixes,
}: PreviewProps & { prefixes: string[] }): ReactNode {
  const hash = useSyncExternalStore(watchHash, () => location.hash);
  const chosen = prefixes.find((prefix) => linkTo(prefix) === hash) ?? prefixes[0];
  return (
    <>
      <nav aria-label="Exports">
        <h1>Skeletons</h1>
        {prefixes.map((prefix) => (
          <a key={prefix} href={linkTo(prefix)} aria-current={prefix === chosen} title={prefix}>
            {prefix.split('/').pop()}
            <small>{prefix.slice(0, prefix.lastIndexOf('/'))}</small>
          </a>
        ))}
        <p>Copy a DragonBones export into public/resources, and it appears here.</p>
      </nav>
      {chosen ? (
        <Export key={chosen} prefix={chosen} assets={assets} renderer={renderer} />
      ) : (
        <main className="notice">There is no DragonBones export in public/resources.</main>
      )}
    </>
  );
}
