import { useState, type ReactNode } from 'react';
import type { Tier } from '../../../../../src/campaign/campaign.ts';
import { isRecord, valueAt } from '../../../../../src/check/json/values.ts';
import { namesSampleShop } from '../../../../../src/check/leftovers/sample-shop.ts';
import type { FormNode, GameCard, Scores } from '../../protocol.ts';
import { withoutPrize } from '../changes/prizes.ts';
import { ask } from '../client.ts';
import { useAnswer, useEditing, useGames, useKeys, useValue } from '../context.ts';
import { AddButton, Entry, Fields, ListField } from '../fields/Field.tsx';
import { nodeAt } from '../form-paths.ts';
import { Card, GameTabs } from './Card.tsx';
import { keysIn } from './places.ts';
import { TierChart } from './TierChart.tsx';

const FIRST_TIER = 100;

function Prizes(): ReactNode {
  const { form, shown, change } = useEditing((state) => state);
  const ids = useKeys(['prizes']);
  const [blank, setBlank] = useState<string>();
  if (blank && ids.includes(blank)) setBlank(undefined);

  function add(): void {
    let number = ids.length + 1;
    while (ids.includes(`prize-${number}`)) number++;
    setBlank(`prize-${number}`);
  }

  return (
    <Card>
      {[...ids, ...(blank ? [blank] : [])].map((id) => (
        <Entry
          key={id}
          path={['prizes', id]}
          startsOpen={namesSampleShop(String(valueAt(shown, ['prizes', id, 'code'])))}
          node={nodeAt(form, ['prizes', id]) as FormNode}
          onRemove={() =>
            id === blank ? setBlank(undefined) : change(withoutPrize(form, shown, id))
          }
        />
      ))}
      {!blank && <AddButton item="prize" onClick={add} />}
    </Card>
  );
}

function Tiers({ game }: { game: GameCard }): ReactNode {
  const { form, project } = useEditing((state) => state);
  const path = ['games', game.id, 'tiers'];
  const [written, prizes] = [useValue(path), useKeys(['prizes'])];
  const tiers = (Array.isArray(written) && written.every(isRecord) ? written : []) as Tier[];
  const settings = JSON.stringify(project.campaign?.games[game.id]?.settings);
  const route = game.hasBots && settings ? ask('scores', { game: game.id }) : undefined;
  const scores = useAnswer<Scores>(route, settings);
  const seed = {
    score: Math.ceil(Number(tiers.at(-1)?.score) * 1.25) || FIRST_TIER,
    prize: prizes.find((id) => !tiers.some(({ prize }) => prize === id)) ?? prizes.at(-1),
  };
  return (
    <ListField path={path} node={nodeAt(form, path) as FormNode & { type: 'list' }} seed={seed}>
      {scores ? (
        <TierChart game={game.id} tiers={tiers} scores={scores} />
      ) : (
        route && <p className="chart-wait quiet">The bots are playing…</p>
      )}
    </ListField>
  );
}

export function PrizesStep(): ReactNode {
  const form = useEditing((state) => state.form);
  const { game } = useGames();
  const path = ['games', game?.id ?? ''];
  return (
    <>
      <Prizes />
      {game && (
        <Card>
          <GameTabs />
          {!game.isChance && <Tiers key={`tiers ${game.id}`} game={game} />}
          <Fields
            key={game.id}
            path={path}
            keys={keysIn(form, 'prizes', path).filter((key) => key !== 'tiers')}
          />
        </Card>
      )}
    </>
  );
}
