import { useEffect, useRef, type ReactNode } from 'react';
import type { KeyPath } from '../../../../src/check/problem.ts';
import { useEditing, useStores, useView } from './context.ts';
import { fieldNamed, nameOf } from './fields/Row.tsx';
import { Header } from './Header.tsx';
import { Icon } from './Icon.tsx';
import { Preview } from './phone/Preview.tsx';
import { ArtStep } from './steps/ArtStep.tsx';
import { BrandStep } from './steps/BrandStep.tsx';
import { Findings } from './steps/Findings.tsx';
import { GameStep } from './steps/GameStep.tsx';
import { LaunchStep } from './steps/LaunchStep.tsx';
import { stepOf, STEPS, type StepId } from './steps/places.ts';
import { PrizesStep } from './steps/PrizesStep.tsx';
import { ProductsStep } from './steps/ProductsStep.tsx';
import { Rehearsal } from './steps/Rehearsal.tsx';
import { RulesStep } from './steps/RulesStep.tsx';
import { WordingStep } from './steps/WordingStep.tsx';

const FORMS: Record<StepId, () => ReactNode> = {
  brand: BrandStep,
  game: GameStep,
  art: ArtStep,
  prizes: PrizesStep,
  products: ProductsStep,
  wording: WordingStep,
  rules: RulesStep,
  launch: LaunchStep,
};

/** Focuses the field of a key, or else the first under the nearest key above it. */
function reveal(path: KeyPath): void {
  const field = fieldNamed(nameOf(path));
  if (!field) return path.length > 1 ? reveal(path.slice(0, -1)) : undefined;
  for (
    let fold = field.closest('details');
    fold;
    fold = fold.parentElement?.closest('details') ?? null
  )
    fold.open = true;
  field.focus();
  field.scrollIntoView({ block: 'center' });
}

function Steps(): ReactNode {
  const { step, goTo } = useView((state) => state);
  const { form, project, held } = useEditing((state) => state);
  const troubled = [...project.problems, ...held].map(({ path }) => stepOf(form, path));
  return (
    <nav className="steps" aria-label="Steps">
      {STEPS.map(({ id, title }, at) => (
        <button key={id} aria-current={id === step ? 'step' : undefined} onClick={() => goTo(id)}>
          <span className="step-number" aria-hidden>
            {at + 1}
          </span>
          {title}
          {troubled.includes(id) && (
            <span className="step-mark" role="img" aria-label="(needs a look)" />
          )}
        </button>
      ))}
    </nav>
  );
}

function Step({ id }: { id: StepId }): ReactNode {
  const { view } = useStores();
  const heading = useRef<HTMLHeadingElement>(null);
  const sought = useView((state) => state.sought);
  const at = STEPS.findIndex((step) => step.id === id);
  const [step, next, Form] = [STEPS[at], STEPS[at + 1], FORMS[id]];
  useEffect(() => {
    // The button that led here has gone, and the keyboard would start again from the top.
    if (document.activeElement === document.body) heading.current?.focus();
  }, []);
  useEffect(() => {
    if (!sought) return;
    reveal(sought);
    view.setState({ sought: undefined });
  }, [sought, view]);
  return (
    <main className="forms">
      <div className="step-head">
        <h2 ref={heading} tabIndex={-1}>
          {step?.title}
        </h2>
        <p className="quiet">{step?.lead}</p>
      </div>
      <Form />
      {next && (
        <button className="button next" onClick={() => view.getState().goTo(next.id)}>
          Next: {next.title}
          <Icon name="next" />
        </button>
      )}
    </main>
  );
}

/** The steps, the forms of one of them, and the game. */
export function Studio(): ReactNode {
  const step = useView((state) => state.step);
  const rehearsing = useView((state) => state.rehearsing);
  const isReadable = useEditing(({ project }) => project.json !== undefined);
  return (
    <div className="studio" data-rehearsing={Boolean(rehearsing)}>
      <Header />
      <Steps />
      {isReadable ? (
        <Step key={step} id={step} />
      ) : (
        <main className="forms">
          <div className="step-head">
            <h2>campaign.json cannot be read</h2>
            <p className="quiet">Fix it in an editor, and the forms come back by themselves.</p>
          </div>
          <Findings />
        </main>
      )}
      <Preview />
      {rehearsing && <Rehearsal path={rehearsing} />}
    </div>
  );
}
