import { useEffect, useRef, type ReactNode } from 'react';
import { isWithin } from '../../../../../src/check/json/values.ts';
import { isError, type KeyPath } from '../../../../../src/check/problem.ts';
import { useEditing } from '../context.ts';
import { Icon } from '../Icon.tsx';

interface FoldProps {
  title: ReactNode;
  /** The keys inside. It opens by itself when one of them has an error. */
  paths: KeyPath[];
  className?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

export function Fold({ title, paths, className = '', startsOpen, children }: FoldProps): ReactNode {
  const fold = useRef<HTMLDetailsElement>(null);

  const isInside = ({ path }: { path: KeyPath }): boolean =>
    paths.some((outer) => isWithin(path, outer));
  const hasProblem = useEditing(({ project, refusals }) =>
    [...project.problems, ...refusals].some(isInside),
  );
  const hasError = useEditing(({ project, refusals, clashes }) =>
    [...project.problems.filter(isError), ...refusals, ...clashes].some(isInside),
  );
  const mustOpen = startsOpen || hasError;
  useEffect(() => {
    if (mustOpen && fold.current) fold.current.open = true;
  }, [mustOpen]);
  return (
    <details ref={fold} className={`fold ${className}`}>
      <summary>
        {title}
        {hasProblem && <span className="step-mark" role="img" aria-label="(needs a look)" />}
        <Icon name="down" />
      </summary>
      <div className="fields">{children}</div>
    </details>
  );
}
