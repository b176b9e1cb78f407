import { isWithin } from '../../../../../src/check/json/values.ts';
import type { Stored } from '../../protocol.ts';
import { ask, post, upload } from '../client.ts';
import { useStores } from '../context.ts';
import type { Change } from '../editing.ts';

/** The folder in public/resources for the files of each top key. */
const FOLDERS: Record<string, string> = {
  brand: 'brand',
  theme: 'brand',
  share: 'brand',
  products: 'products',
};

type Upload = (topKey: unknown, files: File[], use: (stored: Stored) => Change[]) => Promise<void>;

/** Stores dropped files and saves the changes that use them. If the check refuses them, they go again. */
export function useUpload(): Upload {
  const { editing } = useStores();
  const store: Upload = async (topKey, files, use) => {
    const folder = FOLDERS[String(topKey)] ?? 'art';
    const stored = await upload<Stored>(ask('files', { folder }), files);
    try {
      const changes = use(stored);
      if (await editing.getState().change(changes)) return;
      const { refusals, discard } = editing.getState();
      const faults = refusals.filter(({ path }) =>
        changes.some((each) => isWithin(path, each.path)),
      );
      // With no fault of its own, it waits for the other keys of a new entry.
      if (faults.length === 0) return;
      for (const { path } of changes) discard(path);
      throw new Error([...new Set(faults.map(({ message }) => message))].join(' '));
    } catch (cause) {
      await post(ask('take-back', { name: stored.name }));
      throw cause;
    }
  };
  return (...given) => editing.getState().during(() => store(...given));
}
