import { useState, type ReactNode } from 'react';
import { copyText } from '../../../../../src/sharing/copy-text.ts';
import type { Build } from '../../protocol.ts';
import { shopOf } from '../changes/shop-address.ts';
import { ask, post, resourceUrl, routeUrl } from '../client.ts';
import { useEditing, useStores } from '../context.ts';
import type { EditingState } from '../editing.ts';
import { Field, Fields } from '../fields/Field.tsx';
import { Fold } from '../fields/Fold.tsx';
import { Icon } from '../Icon.tsx';
import { Card } from './Card.tsx';
import { Findings } from './Findings.tsx';
import { keysIn } from './places.ts';

const SAMPLE_SITE = 'https://play.example.com/';

function SharePicture(): ReactNode {
  const { campaign, files, stamp, hasOwnSharePicture: own } = useEditing(({ project }) => project);
  const src = own
    ? resourceUrl(campaign?.share.image ?? '', files)
    : campaign && routeUrl(ask('share.jpg', { stamp }));
  return (
    <Card title="When the link is shared">
      <img className="share-picture" src={src} width={1200} height={630} alt="The link’s preview" />
      {!own && <p className="quiet">This is made from your brand as you build. Or use your own:</p>}
      <Field path={['share', 'image']} />
    </Card>
  );
}

/** The link comes in the place of the button, which had the focus. */
function takeLostFocus(link: HTMLElement | null): void {
  if (document.activeElement === document.body) link?.focus();
}

/** Whether the file lacks a change that the forms show, and is not about to get it. */
const isBehindIn = ({ status }: EditingState): boolean =>
  status === 'refused' || status === 'offline';

function Builder(): ReactNode {
  const { editing } = useStores();
  const { campaign, stamp } = useEditing(({ project }) => project);
  const [build, setBuild] = useState<Build | { kind: 'building' }>();
  const isBehind = useEditing(isBehindIn);
  const isSaving = useEditing(({ status }) => status === 'saving');

  async function run(): Promise<Build | undefined> {
    // The click may have come straight from a field, whose change is on its way.
    await editing.getState().settle();
    return isBehindIn(editing.getState()) ? undefined : post<Build>('build');
  }

  function start(): void {
    if (build?.kind === 'building') return;
    setBuild({ kind: 'building' });
    run().then(setBuild, ({ message }: Error) => setBuild({ kind: 'failed', log: message }));
  }

  const isFresh = build?.kind === 'built' && build.stamp === stamp && !isBehind && !isSaving;
  return (
    <Card title="Build">
      <Field path={['share', 'url']} />
      {isFresh ? (
        <a
          className="button primary wide"
          href={routeUrl('site.zip')}
          download={`${campaign?.id}.zip`}
          ref={takeLostFocus}
        >
          <Icon name="download" />
          Download the site ({(build.bytes / 1e6).toFixed(1)} MB zip)
        </a>
      ) : (
        <button
          className="button primary wide"
          disabled={!campaign || isBehind}
          aria-disabled={build?.kind === 'building'}
          onClick={start}
        >
          {build?.kind === 'building' ? 'Building…' : 'Build the site'}
        </button>
      )}
      <p className="quiet" role="status">
        {isFresh && `Unpack its ${build.files} files into any folder of any web host.`}
        {isBehind && 'A change is not saved, so the site would lack it. Finish it, or undo it.'}
        {build?.kind === 'built' &&
          !isFresh &&
          !isBehind &&
          'The campaign has changed since the last build.'}
        {build?.kind === 'building' && 'This can take a minute the first time.'}
      </p>
      {build?.kind === 'failed' && (
        <p className="notice bad lines" role="alert">
          {build.log}
        </p>
      )}
    </Card>
  );
}

function Tag(): ReactNode {
  const { project, say } = useEditing((state) => state);
  const { share } = project.campaign ?? {};
  // An address with no slash at its end is a folder, unless it names a page.
  const site = new URL(share?.url ?? SAMPLE_SITE);
  site.pathname = site.pathname.replace(/(\/[^/.]+)$/, '$1/');
  const tag = `<script async src="${new URL('embed.js', site)}"></script>`;
  const copy = async (): Promise<void> =>
    say((await copyText(tag, window)) ? 'The tag is copied.' : 'Select the tag, and copy it.');
  return (
    <Card title="The tag for your shop">
      <p className="quiet">
        Paste it into any page of your shop, and a button there opens the game.
        {!share?.url && ' Fill in the public address above first.'}
      </p>
      <div className="joined">
        <code className="tag" data-testid="tag">
          {tag}
        </code>
        <button className="button" onClick={copy}>
          Copy
        </button>
      </div>
    </Card>
  );
}

/** The shop's pages may speak to the game only if they are listed, which the build has to know. */
function Sites(): ReactNode {
  const { project, change } = useEditing((state) => state);
  const { host } = project.campaign ?? {};
  const shop = /^https:\/\/[^/]+/.exec(shopOf(project.json) ?? '')?.[0];
  return (
    <Card>
      <Field path={['host', 'origins']} />
      {shop && host?.origins.length === 0 && (
        <button
          className="button add"
          onClick={() => change([{ path: ['host', 'origins'], value: [shop] }])}
        >
          <Icon name="add" />
          Add {shop}
        </button>
      )}
    </Card>
  );
}

export function LaunchStep(): ReactNode {
  const form = useEditing((state) => state.form);
  const others = (path: string[], shown: RegExp): ReactNode => (
    <Fields path={path} keys={keysIn(form, 'launch', path).filter((key) => !shown.test(key))} />
  );
  return (
    <>
      <Findings />
      <SharePicture />
      <Sites />
      <Builder />
      <Tag />
      <Card title="For your developer">
        <Fold
          title="Links and apps"
          paths={[
            ['share', 'params'],
            ['host', 'schemes'],
          ]}
        >
          {others(['share'], /^(url|image)$/)}
          {others(['host'], /^origins$/)}
        </Fold>
        {others([], /^(share|host)$/)}
      </Card>
    </>
  );
}
