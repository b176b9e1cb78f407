import type { ReactNode } from 'react';
import { useStores, useValue } from '../context.ts';
import { Icon } from '../Icon.tsx';
import { figureOf, recast } from './cast-actor.ts';
import { Drop } from './Drop.tsx';
import { baseName, Thumbnail } from './FileField.tsx';
import { Notes, useControl, useTitle, type FieldProps } from './Row.tsx';
import { useUpload } from './use-upload.ts';

/** Where a character's picture or export is dropped. */
export function Figure({ path, node }: FieldProps): ReactNode {
  const { view } = useStores();
  const [actor, send] = [useValue(path), useUpload()];
  const { skeleton, image } = Object(actor) as Record<string, unknown>;
  const name = skeleton ?? image;
  return (
    <div className="row">
      <Drop
        {...useControl(path)}
        aria-label={`${useTitle(path)}: a picture or a DragonBones export`}
        className="slim"
        multiple
        onFiles={(files) =>
          send(path[0], files, (stored) => [{ path, value: recast(node, actor, figureOf(stored)) }])
        }
      >
        <Thumbnail name={name} icon="figure" />
        <span>
          <b>{name ? baseName(name) : 'Drop a figure here'}</b>
          <span className="quiet">
            A picture, or a DragonBones export as files, a folder or a zip
          </span>
        </span>
      </Drop>
      <Notes path={[...path, 'skeleton']} />
      <Notes path={[...path, 'image']} />
      {skeleton !== undefined && (
        <button className="button" onClick={() => view.setState({ rehearsing: path })}>
          <Icon name="figure" />
          Open in the skeleton preview
        </button>
      )}
    </div>
  );
}
