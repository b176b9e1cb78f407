import type { ReactNode } from 'react';
import { isError, warning, type KeyPath } from '../../../../../src/check/problem.ts';
import { useEditing, useStores } from '../context.ts';
import { nodeAt, trailOf } from '../form-paths.ts';
import { Icon } from '../Icon.tsx';
import { samplesIn, stalePrizeWords } from './leftovers.ts';
import { stepOf } from './places.ts';

/** All that stands between the campaign and its launch, each with the way to its field. */
export function Findings(): ReactNode {
  const { view } = useStores();
  const { form, project, shown, held, clashes, change } = useEditing((state) => state);
  const findings = [
    ...project.problems,
    ...[...held, ...clashes].map(({ path }) => warning(path, 'Your change here is not saved yet.')),
    ...(project.campaign?.demo ? [] : samplesIn(form, project.json)),
    ...(project.campaign ? stalePrizeWords(project.campaign) : []),
  ].sort((a, b) => Number(isError(b)) - Number(isError(a)));

  function show(path: KeyPath): void {
    const [top, inner] = path.map(String);
    view.getState().goTo(stepOf(form, path));
    view.setState({
      sought: path,
      ...(top === 'games' && { game: inner }),
      ...(top === 'messages' && { language: inner }),
    });
  }

  if (findings.length === 0) {
    return (
      <p className="notice good all-clear">
        <Icon name="done" />
        The check finds nothing to mend.
      </p>
    );
  }
  return (
    <ul className="card flush findings" aria-label="What the check finds">
      {findings.map((finding, at) => {
        const { path, message, line } = finding;
        const trail = trailOf(form, shown, path) || `campaign.json${line ? `, line ${line}` : ''}`;
        const isStranger = finding.code === 'unknown-key' && !nodeAt(form, path);
        return (
          <li key={at}>
            <span className={`pill ${isError(finding) ? 'bad' : 'warn'}`}>
              {isError(finding) ? 'Error' : 'Check'}
            </span>
            <p className="grow">
              <b>{trail}</b>
              {message}
            </p>
            {path.length > 0 && project.json !== undefined && (
              <button
                className="button"
                aria-label={`${isStranger ? 'Remove' : 'Show'} ${trail}`}
                onClick={() => (isStranger ? change([{ path }]) : show(path))}
              >
                {isStranger ? 'Remove' : 'Show'}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
