import type { ReactNode } from 'react';
import { localize, type Text } from '../../../../../src/campaign/language.ts';
import { isRecord } from '../../../../../src/check/json/values.ts';
import { useEditing, useLanguages, useStores, useValue } from '../context.ts';
import { languageName } from './choices.ts';
import { nameOf, Row, useControl, useTitle, type FieldProps } from './Row.tsx';
import { Typed } from './Typed.tsx';

/** Wording for shoppers: one for all languages, or a box for each. The first has the key's own name. */
export function Words({ path, node }: FieldProps): ReactNode {
  const { view } = useStores();
  const change = useEditing((state) => state.change);
  const [value, languages] = [useValue(path), useLanguages()];
  const [control, title] = [useControl(path), useTitle(path)];
  const lines = node.control === 'paragraph';
  const isTranslated = isRecord(value);
  const first = localize((value ?? '') as Text, languages[0]);
  const other = isTranslated ? first : Object.fromEntries(languages.map((tag) => [tag, first]));
  const aside = languages.length > 1 && first && (
    <button className="link aside" onClick={() => change([{ path, value: other }])}>
      {isTranslated ? 'Use one for all languages' : 'Translate'}
    </button>
  );
  return (
    <Row {...{ path, node, aside }}>
      {isTranslated ? (
        languages.map((tag, at) => (
          <div key={tag} className="translation">
            <Typed
              {...control}
              {...(at > 0 && {
                id: undefined,
                name: nameOf([...path, tag]),
                'aria-label': `${title} in ${languageName(tag)}`,
              })}
              path={[...path, tag]}
              lang={tag}
              lines={lines}
              onInput={() => view.setState({ language: tag })}
            />
            <abbr title={languageName(tag)}>{tag}</abbr>
          </div>
        ))
      ) : (
        <Typed {...control} path={path} lines={lines} />
      )}
    </Row>
  );
}
