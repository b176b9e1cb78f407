import type { ReactNode } from 'react';
import type { Stored } from '../../protocol.ts';
import { resourceUrl } from '../client.ts';
import { useEditing, useGames, useStores } from '../context.ts';
import type { Change } from '../editing.ts';
import { Drop } from '../fields/Drop.tsx';
import { Fields } from '../fields/Field.tsx';
import { useUpload } from '../fields/use-upload.ts';
import { nodeAt } from '../form-paths.ts';
import { Icon } from '../Icon.tsx';
import { ArtGrid } from './ArtGrid.tsx';
import { Card, GameTabs } from './Card.tsx';
import { mascotOf, starIn } from './mascot.ts';
import { keysIn } from './places.ts';

/** One drop that stars in every game with a part for it. */
function Mascot(): ReactNode {
  const { editing, view } = useStores();
  const [{ listed, game }, send] = [useGames(), useUpload()];
  const parts = listed.filter(({ mascot }) => mascot);
  const { files } = useEditing((state) => state.project);
  const picture = useEditing(({ shown }) => mascotOf(shown, parts));
  if (parts.length === 0) return null;

  function cast(stored: Stored): Change[] {
    const { form, shown } = editing.getState();
    const changes = parts.flatMap((part) => starIn(form, shown, part, stored));
    const games = changes.map(({ path }) => String(path[1]));
    if (games.length === 0) throw new Error('None of your games plays an export. Drop a picture.');
    if (!games.includes(game?.id ?? '')) view.setState({ game: games[0] });
    return changes;
  }

  return (
    <Card title="Your mascot">
      <Drop
        name="mascot"
        aria-label="Your mascot"
        multiple
        onFiles={(files) => send('games', files, cast)}
      >
        {picture ? (
          <img className="mascot" src={resourceUrl(picture, files)} alt="" />
        ) : (
          <Icon name="upload" />
        )}
        <b>Drop a picture or a DragonBones export</b>
        <span className="quiet">
          It will star in {new Intl.ListFormat('en-GB').format(parts.map(({ name }) => name))}. A
          white backdrop is cleared.
        </span>
      </Drop>
    </Card>
  );
}

export function ArtStep(): ReactNode {
  const form = useEditing((state) => state.form);
  const { listed, game } = useGames();
  if (!game) return null;
  const path = ['games', game.id];
  const isShells = nodeAt(form, [...path, 'art'])?.control === 'art';
  const keys = keysIn(form, 'art', path).filter((key) => key !== 'art' || !isShells);
  return (
    <>
      <Mascot />
      <Card title={listed.length > 1 ? 'Each game' : undefined}>
        <GameTabs />
        <Fields key={game.id} path={path} keys={keys} />
        {Object.keys(game.art).length > 0 && <ArtGrid key={`art ${game.id}`} game={game} />}
      </Card>
    </>
  );
}
