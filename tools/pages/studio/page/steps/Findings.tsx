import type { ReactNode } from 'react';
import { isError, warning, type KeyPath, type Problem } from '../../../../../src/check/problem.ts';
import { useEditing, useStores } from '../context.ts';
import { Remedy } from '../fields/Remedy.tsx';
import { nodeAt, trailOf } from '../form-paths.ts';
import { Icon } from '../Icon.tsx';
import { stepOf } from './places.ts';

const NOT_SAVED = 'Your change here is not saved yet.';

function Finding({ finding }: { finding: Problem }): ReactNode {
  const { view } = useStores();
  const { form, project, shown } = useEditing((state) => state);
  const { path, message, line, studio } = finding;
  const trail =
    studio?.file ?? (trailOf(form, shown, path) || `campaign.json${line ? `, line ${line}` : ''}`);
  const hasField = finding.code !== 'unknown-key' || nodeAt(form, path);

  function show([top, inner]: KeyPath): void {
    view.getState().goTo(stepOf(form, path));
    view.setState({
      sought: path,
      ...(top === 'games' && { game: String(inner) }),
      ...(top === 'messages' && { language: String(inner) }),
    });
  }

  return (
    <li>
      <span className={`pill ${isError(finding) ? 'bad' : 'warn'}`}>
        {isError(finding) ? 'Error' : 'Check'}
      </span>
      <p className="grow">
        <b>{trail}</b>
        {message}
      </p>
      {project.json !== undefined && (
        <div className="actions">
          {path.length > 0 && hasField && (
            <button className="button" aria-label={`Show ${trail}`} onClick={() => show(path)}>
              Show
            </button>
          )}
          <Remedy problem={finding} of={trail} />
        </div>
      )}
    </li>
  );
}

/** All that stands between the campaign and its launch, each with the way to its field. */
export function Findings(): ReactNode {
  const { project, held, clashes, change } = useEditing((state) => state);
  const findings = [
    ...[...held, ...clashes].map(({ path }) => warning(path, NOT_SAVED)),
    ...project.problems,
  ].sort((a, b) => Number(isError(b)) - Number(isError(a)));

  if (findings.length > 0) {
    return (
      <ul className="card flush findings" aria-label="What the check finds">
        {findings.map((finding, at) => (
          <Finding key={at} finding={finding} />
        ))}
      </ul>
    );
  }
  return project.campaign?.demo ? (
    <div className="notice warn all-clear">
      <p className="grow">
        This is the demo. Its brand, prizes and products are the sample shop’s.
      </p>
      <button className="button" onClick={() => change([{ path: ['demo'] }])}>
        Make it mine
      </button>
    </div>
  ) : (
    <p className="notice good all-clear">
      <Icon name="done" />
      The check finds nothing to fix.
    </p>
  );
}
