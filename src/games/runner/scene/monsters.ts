import { Container, type Sprite } from 'pixi.js';
import type { Actor, Actors } from '../../../stage/actor.ts';
import type { Sheet } from '../../../stage/textures.ts';
import type { Thing } from '../rules/state.ts';
import type { Part } from './part.ts';
import type { RunnerSettings } from '../settings.ts';
import type { Camera } from './camera.ts';
import { castShadow, createShadow } from './shadow.ts';

/** Of each kind, built one a frame while the start screen shows. The pool grows if a wide stage shows more. */
const BUILT_AHEAD = 3;
const FLING_SECONDS = 0.6;
const FLING_PX = 300;
const FLING_RISE_PX = 130;

type Enemy = RunnerSettings['enemies'][number];

interface Monster {
  variant: number;
  /** It has the first enemy's look, because its own had not arrived. */
  isStandIn: boolean;
  height: number;
  character: Actor;
  shadow: Sprite;
  /** What it stands for, or null while it waits in the pool. */
  thing: Thing | null;
  /** Time since its defeat, or -1 while it lives. */
  flungSeconds: number;
}

export interface Monsters extends Part {
  /** Sends a defeated monster flying, and returns its body. */
  fling(id: number): Container | undefined;
}

/** A pool of actors for the monsters in sight, each flipped to face the hero. */
export function createMonsters(enemies: Enemy[], actors: Actors, sheet: Sheet): Monsters {
  const shadows = new Container();
  const view = new Container({ children: [shadows] });
  const pool: Monster[] = [];

  function assign(monster: Monster, thing: Thing | null): Monster {
    monster.thing = thing;
    monster.flungSeconds = -1;
    monster.character.view.visible = monster.shadow.visible = thing !== null;
    if (thing) monster.character.play('run', { loop: true });
    return monster;
  }

  const specOf = (variant: number): Enemy => enemies[variant] as Enemy;

  function build(variant: number): Monster {
    const spec = specOf(variant);
    const isStandIn = !actors.has(spec);
    const character = actors.create(isStandIn ? { ...specOf(0), height: spec.height } : spec);
    character.face('left');
    view.addChild(character.view);
    // It spins about its middle.
    character.view.pivot.y = -spec.height / 2;
    const shadow = shadows.addChild(createShadow(sheet));
    const monster = {
      variant,
      isStandIn,
      height: spec.height,
      character,
      shadow,
      thing: null,
      flungSeconds: -1,
    };
    pool.push(monster);
    return assign(monster, null);
  }

  function admit(thing: Thing): void {
    let free: Monster | undefined;
    for (const monster of pool) {
      if (monster.thing?.id === thing.id) return;
      if (monster.thing || monster.variant !== thing.variant) continue;
      if (!monster.isStandIn || !actors.has(specOf(thing.variant))) free ??= monster;
    }
    assign(free ?? build(thing.variant), thing);
  }

  function draw(monster: Monster, thing: Thing, camera: Camera): void {
    const { character, shadow, height } = monster;
    const flung = monster.flungSeconds >= 0;
    if (flung) monster.flungSeconds += camera.actorSeconds;
    const share = flung ? monster.flungSeconds / FLING_SECONDS : 0;
    if (flung ? share >= 1 : !camera.sees(thing)) return void assign(monster, null);
    const x = (flung ? thing.x : camera.xOf(thing)) + FLING_PX * share * (1.4 - 0.4 * share);
    const y = thing.y + FLING_RISE_PX * share * (2.6 - 1.7 * share);
    character.view.position.set(x, -y - height / 2);
    character.view.rotation = 5 * share;
    character.view.scale.set(Math.min(1, 3 * (1 - share)));
    character.advance(camera.actorSeconds);
    castShadow(shadow, x, height * 0.85 * (1 - share), y);
  }

  let frames = 0;
  let builtAhead = 0;
  return {
    view,
    reset: () => pool.forEach((monster) => assign(monster, null)),
    update(state, _frame, camera) {
      // Not in the first, which makes the game ready.
      const next = Math.floor(builtAhead / BUILT_AHEAD);
      if (frames++ > 0 && next < enemies.length && actors.has(specOf(next))) {
        build(next);
        builtAhead++;
      }
      for (const thing of state.things)
        if (thing.kind === 'monster' && camera.sees(thing)) admit(thing);
      for (const monster of pool) if (monster.thing) draw(monster, monster.thing, camera);
    },
    fling(id) {
      const monster = pool.find(({ thing }) => thing?.id === id);
      if (!monster) return undefined;
      monster.flungSeconds = 0;
      monster.character.play('defeat', { loop: false, seconds: FLING_SECONDS });
      return monster.character.view;
    },
  };
}
