import { useState, type ReactNode } from 'react';
import { valueAt } from '../../../../../src/check/json/values.ts';
import { setLanguages } from '../changes/languages.ts';
import {
  useAnswer,
  useEditing,
  useGames,
  useLanguage,
  useLanguages,
  useStores,
  useValue,
} from '../context.ts';
import { languageName } from '../fields/choices.ts';
import { Fold } from '../fields/Fold.tsx';
import { Message, useUsualWording } from '../fields/Message.tsx';
import { Notes } from '../fields/Row.tsx';
import { Select } from '../fields/Select.tsx';
import { inWords } from '../form-paths.ts';
import { IconButton } from '../Icon.tsx';
import { Card } from './Card.tsx';

/** Offered after those that are built in. Their words start out in English. */
const OTHER_LANGUAGES = 'bn cs da el fa fi fil he hi hu it ms nb nl pl ro ru sv th tr uk ur vi';
const PART_NAMES: Record<string, string> = {
  '': 'Screens and buttons',
  chance: 'Games of luck',
  signUp: 'Sign-up form',
};

function Languages(): ReactNode {
  const { view } = useStores();
  const { form, shown, change } = useEditing((state) => state);
  const languages = useLanguages();
  const builtIn = useAnswer<string[]>('languages', 0) ?? [];
  const set = (tags: string[]): Promise<boolean> => change(setLanguages(form, shown, tags));

  async function add(tag: string): Promise<void> {
    await set([...languages, tag]);
    view.setState({ language: tag });
  }

  const options = [...builtIn, ...OTHER_LANGUAGES.split(' ')]
    .filter((tag) => !languages.includes(tag))
    .map((tag): [string, string] => [
      tag,
      languageName(tag) + (builtIn.includes(tag) ? '' : ' (you translate it)'),
    ]);
  return (
    <Card title="Languages">
      <ul className="languages">
        {languages.map((tag, at) => {
          const [name, others] = [languageName(tag), languages.filter((each) => each !== tag)];
          return (
            <li key={tag}>
              <span className="grow">
                {name} {at === 0 && others.length > 0 && <span className="pill">First</span>}
              </span>
              {at > 0 && (
                <IconButton
                  icon="up"
                  label={`Put ${name} first`}
                  onClick={() => set([tag, ...others])}
                />
              )}
              {others.length > 0 && (
                <IconButton icon="remove" label={`Remove ${name}`} onClick={() => set(others)} />
              )}
            </li>
          );
        })}
      </ul>
      <div className="row">
        <Select
          name="languages"
          aria-label="Add a language"
          value=""
          options={[['', 'Add a language…'], ...options]}
          onChoose={add}
        />
        <Notes
          path={['languages']}
          help={valueAt(form, ['keys', 'languages', 'help']) as string}
          deep
        />
      </div>
    </Card>
  );
}

function Messages(): ReactNode {
  const { view } = useStores();
  const [languages, language, { listed }] = [useLanguages(), useLanguage(), useGames()];

  const own = useValue(['messages', language]);

  const usual = useUsualWording(language);
  const [search, setSearch] = useState('');
  const sought = search.trim().toLowerCase();
  const partOf = (name: string): string => name.replace(/\.?[^.]*$/, '');
  const found = Object.keys(usual).filter((name) =>
    `${name} ${usual[name]} ${valueAt(own, [name]) ?? ''}`.toLowerCase().includes(sought),
  );
  return (
    <Card title="What the game says">
      <div className="joined row">
        <input
          type="search"
          aria-label="Search the wording"
          placeholder="Search, such as Play again"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {languages.length > 1 && (
          <Select
            aria-label="Language of the wording"
            value={language}
            options={languages.map((tag) => [tag, languageName(tag)])}
            onChoose={(tag) => view.setState({ language: tag })}
          />
        )}
      </div>
      <p className="quiet">Keep the words in {'{braces}'}: the game fills them in.</p>
      {[...new Set(found.map(partOf))].map((part) => {
        const names = found.filter((name) => partOf(name) === part);
        return (
          <Fold
            key={part}
            title={listed.find(({ id }) => id === part)?.name ?? PART_NAMES[part] ?? inWords(part)}
            paths={names.map((name) => ['messages', language, name])}
            startsOpen={sought !== ''}
          >
            {names.map((name) => (
              <Message key={name} language={language} name={name} usual={usual[name] ?? ''} />
            ))}
          </Fold>
        );
      })}
    </Card>
  );
}

export function WordingStep(): ReactNode {
  return (
    <>
      <Languages />
      <Messages />
    </>
  );
}
