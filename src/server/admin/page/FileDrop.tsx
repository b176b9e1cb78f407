import type { ChangeEvent, ReactNode } from 'react';
import { Icon } from './Icon.tsx';

interface Props {
  file?: File;
  /** The formats that it takes. */
  kinds: string;
  onChoose(file: File): void;
}

export function FileDrop({ file, kinds, onChoose }: Props): ReactNode {
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    const [chosen] = target.files ?? [];
    if (chosen) onChoose(chosen);
    // So that the same file can be chosen again, once it is corrected.
    target.value = '';
  }
  return (
    <label className="drop">
      <Icon name="upload" />
      <bdi className="strong">{file?.name ?? 'Choose a file, or drop it here'}</bdi>
      <span className="quiet">{file ? 'Choose another file' : kinds}</span>
      <input type="file" title="" onChange={choose} />
    </label>
  );
}
