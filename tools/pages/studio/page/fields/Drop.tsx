import { useState, type DragEvent, type InputHTMLAttributes, type ReactNode } from 'react';

interface DropProps extends InputHTMLAttributes<HTMLInputElement> {
  /** What it throws is shown below. */
  onFiles(files: File[]): Promise<unknown>;
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder gives its entries a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return files;
    for (const each of some) files.push(...(await filesIn(each)));
  }
}

async function filesOf({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files];
  return (await Promise.all(entries.map(filesIn))).flat();
}

/** A place to drop files or a folder, or to click and choose them. */
export function Drop({ onFiles, className = '', children, ...input }: DropProps): ReactNode {
  const [state, setState] = useState<'idle' | 'over' | 'busy'>('idle');
  const [failure, setFailure] = useState('');

  async function take(coming: Promise<File[]> | File[]): Promise<void> {
    setState('busy');
    setFailure('');
    try {
      const files = await coming;
      if (files.length > 0) await onFiles(files);
    } catch (cause) {
      setFailure((cause as Error).message);
    }
    setState('idle');
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    void take(filesOf(event.dataTransfer));
  }

  return (
    <>
      <div
        className={`drop ${className}`}
        data-state={state}
        aria-busy={state === 'busy'}
        onDragEnter={() => setState('over')}
        onDragLeave={() => setState('idle')}
        onDrop={onDrop}
      >
        {children}
        <input
          {...input}
          type="file"
          title=""
          onChange={({ target }) => {
            void take([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </div>
      {failure && (
        <p className="notice bad drop-failure" role="alert">
          {failure}
        </p>
      )}
    </>
  );
}
