import type { Renderer } from 'pixi.js';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { hitBoxOf } from '../../../../src/games/runner/rules/state.ts';
import { createCharacter, type Character } from '../../../../src/stage/skeleton/character.ts';
import type { FrameMessage } from '../../studio/protocol.ts';
import { firstCasting, hitBoxFrom, toCharacter, type Casting, type Part } from './casting.ts';
import { CastingForm } from './CastingForm.tsx';
import type { OpenExport } from './open-export.ts';
import { perform, type Cue } from './perform.ts';
import { Player } from './Player.tsx';
import { Snippet } from './Snippet.tsx';

interface Built {
  character: Character;
  play(cue: Cue): () => void;
  /** Where each slot that shows is, in the stance that the game measures. */
  slots: Map<string, { width: number; minY: number }>;
}

function build(
  { prefix, skeleton }: OpenExport,
  casting: Casting,
  renderer: Renderer,
): Built | Error {
  try {
    const character = createCharacter(skeleton, toCharacter(prefix, '', casting));
    character.face(casting.side === 'hero' ? 'right' : 'left');
    const { armature } = character;
    const slots = armature.core
      .getSlots()
      .map(({ name }) => [name, armature.slotBounds(name)] as const)
      .filter(([, bounds]) => !bounds.isEmpty());
    return {
      character,
      play: (cue) => perform(renderer, character, casting.height, cue),
      slots: new Map(slots),
    };
  } catch (error) {
    return error as Error;
  }
}

function tellStudio(character: object): void {
  const message: FrameMessage = { studio: 'cast', character };
  parent.postMessage(message, location.origin);
}

/** One export: on a stage as the game would show it, beside the choices that cast it. */
export function Studio({
  opened,
  renderer,
  part,
}: {
  opened: OpenExport;
  renderer: Renderer;
  part?: Part;
}): ReactNode {
  const { prefix, armatures } = opened;
  const [casting, setCasting] = useState(() => firstCasting(armatures, part));
  const built = useMemo(() => build(opened, casting, renderer), [opened, casting, renderer]);
  useEffect(() => (built instanceof Error ? undefined : built.character.dispose), [built]);

  const notes = useMemo(() => opened.notesOn(casting.armature), [opened, casting.armature]);
  const slots: Built['slots'] = built instanceof Error ? new Map() : built.slots;
  const slot = slots.get(casting.hitSlot);
  const spec = {
    ...toCharacter(prefix, armatures[0].name, casting),
    hitBox: slot ? hitBoxFrom(slot) : part?.actor.hitBox,
  };
  const change = (changes: Partial<Casting>): void => setCasting({ ...casting, ...changes });
  return (
    <>
      {built instanceof Error ? (
        <main className="notice">
          <p role="alert">{built.message}</p>
        </main>
      ) : (
        <Player
          key={`${casting.side} ${casting.armature}`}
          play={built.play}
          names={built.character.armature.animationNames}
          stance={spec.animations.idle ?? spec.animations.run ?? ''}
          casting={casting}
          hitBox={hitBoxOf(spec, casting.side)}
        />
      )}
      <aside>
        {notes.map((note) => (
          <p key={note} role="note">
            {note}
          </p>
        ))}
        <CastingForm
          casting={casting}
          armatures={armatures}
          slots={[...slots.keys()]}
          hasSide={Boolean(part)}
          onChange={change}
        />
        {part ? (
          <button className="copy use" onClick={() => tellStudio(spec)}>
            Use it in the game
          </button>
        ) : (
          <Snippet side={casting.side} character={spec} />
        )}
      </aside>
    </>
  );
}
