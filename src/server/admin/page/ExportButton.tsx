import type { ReactNode } from 'react';
import { send } from './client.ts';
import { Icon } from './Icon.tsx';
import { useSession } from './session.ts';
import { FILE_PATIENCE_MS, useAction } from './use-action.ts';

/** Downloads one of the CSV files. */
export function ExportButton({ name }: { name: 'winners' | 'sign-ups' }): ReactNode {
  const { key, figures, formats } = useSession();
  const { isPending, button } = useAction(async () => {
    const href = URL.createObjectURL(await (await send(key, `${name}.csv`)).blob());
    const download = `${name}-${figures.campaign.id}-${formats.day(figures.at)}.csv`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return undefined;
  }, FILE_PATIENCE_MS);
  return (
    <button className="button" {...button}>
      <Icon name="download" />
      {isPending ? 'Exporting…' : `Export ${name}`}
    </button>
  );
}
