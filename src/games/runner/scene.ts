import { Container } from 'pixi.js';
import { loadActors, type Actors } from '../../stage/actor.ts';
import type { Scene, SceneContext } from '../../stage/scene.ts';
import { DESIGN_WIDTH, type StageSize } from '../../viewport/layout.ts';
import type { RunnerState } from './rules/state.ts';
import { createCamera } from './scene/camera.ts';
import { createHero } from './scene/hero.ts';
import { hitBoxesOf } from './scene/hit-boxes.ts';
import { createMascot } from './scene/mascot.ts';
import { createMonsters } from './scene/monsters.ts';
import type { Part } from './scene/part.ts';
import { createParticles } from './scene/particles.ts';
import { createProps } from './scene/props.ts';
import { addReactions } from './scene/reactions.ts';
import { loadScenery } from './scene/scenery.ts';
import type { RunnerSettings } from './settings.ts';

const GROUND_ABOVE_BOTTOM = 72;
export const HERO_X = 170;
/** The share of a wider stage's extra width that goes behind the hero. */
const WIDTH_BEHIND = 0.25;

/** The street and everything in it. Inside `street`, the origin is where the hero stands. */
export function createScene(context: SceneContext<RunnerSettings>): Scene<RunnerState> {
  const { settings, textures, effects } = context;
  const view = new Container();
  const street = new Container();
  const camera = createCamera();
  let actors: Actors;
  let fetching: ReturnType<typeof setTimeout> | undefined;
  let parts: Part[] = [];
  let resizeScenery: (size: StageSize) => void;
  let removeReactions: () => void;

  return {
    view,
    async load() {
      const [scenery, sheet, troupe] = await Promise.all([
        loadScenery(settings.scenery, textures),
        textures.sheet(settings.props),
        loadActors([settings.hero, ...settings.enemies.slice(0, 1)], context),
      ]);
      actors = troupe;
      const hero = createHero(settings, troupe, sheet);
      const monsters = createMonsters(settings.enemies, troupe, sheet);
      const particles = createParticles();
      const inStreet = [createProps(sheet), monsters, hero, particles];
      street.addChild(...inStreet.map((part) => part.view));
      view.addChild(scenery.view, street);
      parts = [scenery, ...inStreet];
      resizeScenery = scenery.resize;
      removeReactions = addReactions(context, { sheet, hero, monsters, particles, camera });
    },
    show() {
      // After the first frame, which makes the game ready, and again for each run if that failed.
      fetching = setTimeout(() => actors.add(settings.enemies).catch(console.warn));
      camera.reset();
      for (const part of parts) part.reset?.();
    },
    update(state, frame) {
      camera.follow(state, frame);
      street.pivot.y = effects.reducedMotion ? 0 : camera.shakeY;
      for (const part of parts) part.update(state, frame, camera);
    },
    resize(size) {
      const x = HERO_X + (size.width - DESIGN_WIDTH) * WIDTH_BEHIND;
      street.position.set(x, size.height - GROUND_ABOVE_BOTTOM);
      camera.left = -x;
      camera.right = size.width - x;
      resizeScenery(size);
    },
    createMascot: () => createMascot(settings, actors),
    hitBoxes: import.meta.env.DEV ? (state) => hitBoxesOf(state, settings, street) : undefined,
    dispose() {
      clearTimeout(fetching);
      removeReactions();
      actors.dispose();
    },
  };
}
