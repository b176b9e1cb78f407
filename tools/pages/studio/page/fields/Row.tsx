import type { ReactNode } from 'react';
import { isSame, isWithin } from '../../../../../src/check/json/values.ts';
import { isError, type KeyPath, type Problem } from '../../../../../src/check/problem.ts';
import type { FormNode } from '../../protocol.ts';
import { useEditing, useStores } from '../context.ts';
import { nodeAt, titleAt } from '../form-paths.ts';
import { Remedy } from './Remedy.tsx';

export interface FieldProps<Type extends FormNode['type'] = FormNode['type']> {
  path: KeyPath;
  node: FormNode & { type: Type };
}

/** A field's `name`. */
export const nameOf = (path: KeyPath): string => path.join('.');
const idOf = (path: KeyPath, part: string): string => `${encodeURI(nameOf(path))}:${part}`;

/** The field of this name, or the first under it. */
export function fieldNamed(name: string): HTMLElement | null {
  const escaped = CSS.escape(name);
  return document.querySelector(`[name="${escaped}"], [name^="${escaped}."]`);
}

export function useTitle(path: KeyPath): string {
  return useEditing(({ form, shown }) => titleAt(form, shown, path));
}

/** What the check says at a key, or also under it. */
function useProblems(path: KeyPath, deep = true): Problem[] {
  const refusals = useEditing((state) => state.refusals);
  const found = useEditing(({ project }) => project.problems);
  // The check has yet to see what was typed while the dev server is away.
  const isUnsent = useEditing(
    ({ status, held }) => status === 'offline' && held.some((edit) => isWithin(path, edit.path)),
  );
  return [...refusals, ...(isUnsent ? [] : found)].filter(
    (problem) => isWithin(problem.path, path) && (deep || problem.path.length === path.length),
  );
}

/** What ties a control to its label and its notes. */
export function useControl(path: KeyPath): {
  id: string;
  name: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
} {
  return {
    id: idOf(path, 'control'),
    name: nameOf(path),
    'aria-describedby': idOf(path, 'notes'),
    'aria-invalid': useProblems(path).some(isError),
  };
}

/** What to do about a field that must not be empty. */
function askFor(title: string, { type }: Partial<FormNode> = {}): string {
  const isFile = type === 'image' || type === 'resource' || type === 'skeleton';
  return `${title} cannot be empty. ${isFile ? 'Drop a file here' : 'Fill it in'}.`;
}

interface NotesProps {
  path: KeyPath;
  help?: string;
  /** The keys under it have no notes of their own. */
  deep?: boolean;
}

/** Under a field: its help, what the check says of it, and any clash with an editor. */
export function Notes({ path, help, deep = false }: NotesProps): ReactNode {
  const title = useTitle(path);
  const { form, change, discard } = useStores().editing.getState();
  const clashes = useEditing((state) => state.clashes);
  const problems = useProblems(path, deep);
  const isHere = (at: KeyPath): boolean => (deep ? isWithin : isSame)(at, path);
  const clash = clashes.find((each) => isHere(each.path));
  const isRefused = useEditing(
    ({ held }) => problems.some(isError) && held.some((each) => isHere(each.path)),
  );
  const mine = typeof clash?.value === 'string' || typeof clash?.value === 'number';
  return (
    <div className="notes" id={idOf(path, 'notes')}>
      {help && <p className="quiet">{help}</p>}
      {problems.map((problem, at) => (
        <div
          key={at}
          role={isError(problem) ? 'alert' : undefined}
          className={`notice problem ${isError(problem) ? 'bad' : 'warn'}`}
        >
          <p className="grow">
            {problem.code === 'missing-key'
              ? askFor(title, nodeAt(form, problem.path))
              : problem.message}
          </p>
          <Remedy problem={problem} of={title} />
        </div>
      ))}
      {isRefused && (
        <button className="link put-back" onClick={() => discard(path)}>
          Not saved. Put back what it was
        </button>
      )}
      {clash && (
        <div className="notice warn" role="alert">
          This was changed in an editor meanwhile, so your {mine ? `“${clash.value}”` : 'change'}{' '}
          was not saved.
          <div className="buttons">
            <button className="button" onClick={() => discard(clash.path)}>
              Keep the editor’s
            </button>
            <button
              className="button"
              onClick={() => change([{ path: clash.path, value: clash.value }])}
            >
              Use mine
            </button>
          </div>
        </div>
      )}
    </div>
  );
}

interface RowProps extends FieldProps {
  children: ReactNode;
  /** At the end of the label's line. */
  aside?: ReactNode;
}

/** One control, with its label and its notes. */
export function Row({ path, node, children, aside }: RowProps): ReactNode {
  return (
    <div className="row" data-type={node.control ?? node.type}>
      <label htmlFor={idOf(path, 'control')}>{useTitle(path)}</label>
      {aside}
      {children}
      <Notes path={path} help={node.help} deep />
    </div>
  );
}
