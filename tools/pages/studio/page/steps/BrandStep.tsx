import type { ReactNode } from 'react';
import { valueAt } from '../../../../../src/check/json/values.ts';
import type { ThemeOffer } from '../../protocol.ts';
import { ask, resourceUrl } from '../client.ts';
import { useAnswer, useEditing } from '../context.ts';
import { Field, Fields } from '../fields/Field.tsx';
import { keysIn } from './places.ts';
import { Card } from './Card.tsx';

/** Themes in the colours of the logo. */
function Themes(): ReactNode {
  const { project, shown, change } = useEditing((state) => state);
  const logo = String(valueAt(project.json, ['brand', 'logo']));
  const offers = useAnswer<ThemeOffer[]>(ask('themes', { logo }), project.files[logo]);

  function choose({ keys }: ThemeOffer): void {
    // Left out, these two are chosen to be readable on the new colours.
    const theme = { ...keys, onPrimary: undefined, onBackground: undefined };
    void change(Object.entries(theme).map(([key, value]) => ({ path: ['theme', key], value })));
  }

  return (
    <div className="row">
      <b id="themes">Themes from your logo</b>
      <div className="themes" role="group" aria-labelledby="themes">
        {offers?.map((offer) => {
          const { name, keys, whole, plate } = offer;
          const isChosen = Object.entries(keys).every(
            ([key, value]) => valueAt(shown, ['theme', key]) === value,
          );
          return (
            <button key={name} aria-pressed={isChosen} onClick={() => choose(offer)}>
              <span
                className="theme-sample"
                data-style={whole.style}
                style={{ background: whole.background }}
                aria-hidden
              >
                <img src={resourceUrl(logo, project.files)} alt="" style={{ background: plate }} />
                <span style={{ background: whole.accent, color: whole.onAccent }}>20% off</span>
                <span style={{ background: whole.primary, color: whole.onPrimary }}>Play</span>
              </span>
              {name}
            </button>
          );
        })}
      </div>
    </div>
  );
}

export function BrandStep(): ReactNode {
  const form = useEditing((state) => state.form);
  const others = keysIn(form, 'brand', ['brand']).filter((key) => !/^(logo|name)$/.test(key));
  return (
    <>
      <Card>
        <Field path={['brand', 'logo']} />
        <Themes />
        <Field path={['brand', 'name']} />
        <Fields path={[]} keys={['title', 'description']} />
        <Fields path={['brand']} keys={others} />
      </Card>
      <Card title="Colours and font">
        <Fields path={['theme']} />
      </Card>
    </>
  );
}
