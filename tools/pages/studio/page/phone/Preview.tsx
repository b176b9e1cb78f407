import { useState, type ReactNode } from 'react';
import type { Screen } from '../../protocol.ts';
import { useEditing, useGames, useLanguage, useLanguages, useStores, useView } from '../context.ts';
import { languageName } from '../fields/choices.ts';
import { Select } from '../fields/Select.tsx';
import { Icon } from '../Icon.tsx';
import { Frame } from './Frame.tsx';

const SCREENS: Record<Screen, string> = {
  loading: 'Loading',
  start: 'Start',
  play: 'Play',
  win: 'Win',
  miss: 'Miss',
  products: 'Products',
  rules: 'Rules',
  signUp: 'Sign-up',
  early: 'Not open',
  ended: 'Ended',
};

/** Upright, in CSS pixels. */
const SIZES = {
  'Small phone': [320, 568],
  'Usual phone': [390, 844],
  'Large phone': [430, 932],
  Tablet: [768, 1024],
} as const;

export function Preview(): ReactNode {
  const { view } = useStores();
  const { campaign, stamp } = useEditing(({ project }) => project);
  const { screen: wish, take } = useView((state) => state);
  const { listed, game } = useGames();
  const [languages, language] = [useLanguages(), useLanguage()];
  const [size, setSize] = useState<keyof typeof SIZES>('Usual phone');
  /** The games for which the phone is held the other way. */
  const [turned, setTurned] = useState<Record<string, boolean>>({});
  if (!campaign || !game) {
    return (
      <aside className="preview" aria-label="Preview">
        <p className="notice bad">The game comes back when the errors under Launch are fixed.</p>
      </aside>
    );
  }

  const lacks: Partial<Record<Screen, boolean>> = {
    products: campaign.products.length === 0,
    signUp: !campaign.signUp,
    early: campaign.schedule.start === undefined,
  };
  const screen = lacks[wish] ? 'start' : wish;
  const isUpright = (game.isUpright || campaign.orientation !== 'forced') !== !!turned[game.id];
  const [short, long] = SIZES[size];
  return (
    <aside className="preview" aria-label="Preview">
      <div className="segments screens" role="group" aria-label="Screen">
        {(Object.keys(SCREENS) as Screen[])
          .filter((each) => !lacks[each])
          .map((each) => (
            <button
              key={each}
              aria-pressed={each === screen}
              onClick={() => view.setState({ screen: each, take: take + 1 })}
            >
              {SCREENS[each]}
            </button>
          ))}
      </div>
      <Frame
        scene={{ stamp, game: game.id, screen, language, take }}
        width={isUpright ? short : long}
        height={isUpright ? long : short}
      />
      <div className="preview-tools">
        {listed.length > 1 && (
          <Select
            aria-label="Game in the preview"
            value={game.id}
            options={listed.map(({ id, name }) => [id, name])}
            onChoose={(id) => view.setState({ game: id })}
          />
        )}
        {languages.length > 1 && (
          <Select
            aria-label="Language of the preview"
            value={language}
            options={languages.map((tag) => [tag, languageName(tag)])}
            onChoose={(tag) => view.setState({ language: tag })}
          />
        )}
        <Select
          aria-label="Size of the preview"
          value={size}
          options={Object.keys(SIZES).map((name) => [name, name])}
          onChoose={(name) => setSize(name as typeof size)}
        />
        <button
          className="button"
          onClick={() => setTurned({ ...turned, [game.id]: !turned[game.id] })}
        >
          <Icon name="turn" />
          Turn
        </button>
      </div>
    </aside>
  );
}
