import { useRef, useState, type ReactNode } from 'react';
import { valueAt, withValue } from '../../../../../src/check/json/values.ts';
import type { GameCard } from '../../protocol.ts';
import { switchOff, switchOn } from '../changes/switches.ts';
import { ask, get, resourceUrl } from '../client.ts';
import { useEditing, useGames, useLanguage, useStores } from '../context.ts';
import { Fields } from '../fields/Field.tsx';
import { Message, useUsualWording } from '../fields/Message.tsx';
import { Notes } from '../fields/Row.tsx';
import { Icon } from '../Icon.tsx';
import { Card, GameTabs } from './Card.tsx';
import { mascotOf, starIn } from './mascot.ts';
import { keysIn } from './places.ts';

function GamePicker(): ReactNode {
  const { editing, view } = useStores();
  const { form, project, shown, during, say } = useEditing((state) => state);
  const { listed } = useGames();
  /** Ticked, and waiting for their first settings. */
  const [coming, setComing] = useState<string[]>([]);
  const wanted = useRef(new Set<string>());

  function want(id: string, isWanted: boolean): void {
    wanted.current[isWanted ? 'add' : 'delete'](id);
    setComing([...wanted.current]);
  }

  /** A game's first settings, with the mascot of the others. */
  async function starterOf(id: string): Promise<unknown> {
    const json = { games: { [id]: await get(ask('starter', { game: id })) } };
    const name = mascotOf(shown, listed);
    const card = project.games.find((game) => game.id === id) as GameCard;
    const [edit] = name ? starIn(form, json, card, { name }) : [];
    return valueAt(edit ? withValue(json, edit.path, edit.value) : json, ['games', id]);
  }

  async function add(id: string): Promise<void> {
    want(id, true);
    try {
      const starter = await starterOf(id);
      if (!wanted.current.has(id)) return;
      const saving = switchOn(editing, ['games', id], starter);
      want(id, false);
      if (await saving) view.setState({ game: id });
    } catch (cause) {
      want(id, false);
      say((cause as Error).message);
    }
  }

  function remove(id: string): void {
    if (coming.includes(id)) want(id, false);
    else if (listed.length === 1) say('A campaign needs a game. Tick another one first.');
    else void switchOff(editing, ['games', id]);
  }

  return (
    <div className="games" role="group" aria-label="Games">
      {project.games.map(({ id, name, howTo, picture, isChance }) => (
        <label key={id} className="game" title={howTo}>
          <input
            type="checkbox"
            name={`games.${id}`}
            checked={coming.includes(id) || listed.some((game) => game.id === id)}
            onChange={({ target }) => (target.checked ? during(() => add(id)) : remove(id))}
          />
          {picture ? <img src={resourceUrl(picture, project.files)} alt="" /> : <i />}
          <span className="grow">
            <b>{name}</b>
            <span className="quiet">{isChance ? 'Won by luck' : 'Won by score'}</span>
          </span>
          <span className="tick">
            <Icon name="done" />
          </span>
        </label>
      ))}
    </div>
  );
}

export function GameStep(): ReactNode {
  const form = useEditing((state) => state.form);
  const { listed, game } = useGames();
  const language = useLanguage();
  const wording = useUsualWording(language);
  const keys = keysIn(form, 'game', []).filter(
    (key) => key !== 'games' && (key !== 'defaultGame' || listed.length > 1),
  );
  return (
    <>
      <GamePicker />
      <Notes path={['games']} />
      <Card>
        <Fields path={[]} keys={keys} />
      </Card>
      {game && (
        <Card title={listed.length > 1 ? 'Each game' : game.name}>
          <GameTabs />
          <Notes path={['games', game.id]} />
          <Message
            language={language}
            name={`${game.id}.name`}
            usual={wording[`${game.id}.name`] ?? ''}
          />
          <Fields
            key={game.id}
            path={['games', game.id]}
            keys={keysIn(form, 'game', ['games', game.id])}
          />
        </Card>
      )}
    </>
  );
}
