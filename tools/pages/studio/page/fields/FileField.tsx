import { useState, type ReactNode } from 'react';
import { imageType } from '../../../../../src/assets/images.ts';
import { resourceUrl } from '../client.ts';
import { useEditing, useValue } from '../context.ts';
import { Icon, IconButton, type IconName } from '../Icon.tsx';
import { Drop } from './Drop.tsx';
import { Row, useControl, useTitle, type FieldProps } from './Row.tsx';
import { useUpload } from './use-upload.ts';

/** A small view of a resource, or an icon where it is no picture. */
export function Thumbnail({ name, icon = 'file' }: { name: unknown; icon?: IconName }): ReactNode {
  const [broken, setBroken] = useState('');
  const isPicture = typeof name === 'string' && (imageType(name) || name.includes('//'));
  const url = useEditing(({ project }) => (isPicture ? resourceUrl(name, project.files) : ''));
  // A pale logo would vanish on the usual grey.
  const background = useEditing(({ project: { campaign } }) =>
    campaign && name === campaign.brand.logo
      ? (campaign.brand.plates?.surface ?? campaign.theme.surface)
      : undefined,
  );
  return url && url !== broken ? (
    <img
      className="thumbnail"
      src={url}
      alt=""
      style={{ background }}
      onError={() => setBroken(url)}
    />
  ) : (
    <span className="thumbnail plain">
      <Icon name={name ? icon : 'upload'} />
    </span>
  );
}

export const baseName = (name: unknown): string => String(name).replace(/^.*\/|\?.*/g, '');

export function FileField({ path, node }: FieldProps): ReactNode {
  const change = useEditing((state) => state.change);
  const [written, title, send] = [useValue(path), useTitle(path), useUpload()];
  const name = written ?? node.usual;
  return (
    <Row path={path} node={node}>
      <div className="file">
        <Drop
          {...useControl(path)}
          className="slim"
          multiple
          onFiles={(files) => send(path[0], files, (stored) => [{ path, value: stored.name }])}
        >
          <Thumbnail name={name} />
          <span>
            <b>{name ? baseName(name) : 'Drop a file here'}</b>
            <span className="quiet">{name ? 'Drop another, or click' : 'or click'} to choose</span>
          </span>
        </Drop>
        {written !== undefined && !node.required && (
          <IconButton icon="remove" label={`Remove ${title}`} onClick={() => change([{ path }])} />
        )}
      </div>
    </Row>
  );
}
