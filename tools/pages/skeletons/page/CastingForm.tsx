import type { ReactNode } from 'react';
import type { ArmatureDescription } from '../../../../src/stage/skeleton/describe-export.ts';
import { guessCasting, LIMITS, ROLES, USUAL_HEIGHT, type Casting } from './casting.ts';
import { Buttons, named, Select } from './Choice.tsx';
import { Footing } from './Footing.tsx';

interface CastingFormProps {
  casting: Casting;
  armatures: ArmatureDescription[];
  /** Those that a hit box can be taken from. */
  slots: string[];
  /** The side is the campaign's, and cannot be chosen. */
  hasSide: boolean;
  onChange(changes: Partial<Casting>): void;
}

/** The keys of a character in campaign.json, as controls. */
export function CastingForm({
  casting,
  armatures,
  slots,
  hasSide,
  onChange,
}: CastingFormProps): ReactNode {
  const find = (name: string): ArmatureDescription =>
    armatures.find((each) => each.name === name) as ArmatureDescription;
  const { skins, animations, slots: allSlots } = find(casting.armature);
  return (
    <>
      <h2>Character</h2>
      {!hasSide && (
        <Buttons
          label="Cast as"
          value={casting.side}
          options={[
            ['hero', 'Hero'],
            ['enemy', 'Monster'],
          ]}
          onChange={(side) => onChange({ side, height: USUAL_HEIGHT[side] })}
        />
      )}
      {armatures.length > 1 && (
        <Select
          label="Armature"
          value={casting.armature}
          options={named(armatures.map(({ name }) => name))}
          onChange={(name) => onChange(guessCasting(find(name)))}
        />
      )}
      {skins.length > 1 && (
        <Select
          label="Skin"
          value={casting.skin}
          options={named(skins)}
          onChange={(skin) => onChange({ skin })}
        />
      )}
      <label className="field">
        <span>Height {casting.height}</span>
        <input
          type="range"
          min={LIMITS.leastHeight}
          max={LIMITS.mostHeight}
          value={casting.height}
          onChange={({ target }) => onChange({ height: target.valueAsNumber })}
        />
      </label>
      <Select
        label="Drawn facing"
        value={casting.facing}
        options={[
          ['right', 'right'],
          ['left', 'left'],
        ]}
        onChange={(facing) => onChange({ facing })}
      />
      <Select
        label="Hit box from"
        value={casting.hitSlot}
        options={[['', 'its height'], ...named(slots)]}
        onChange={(hitSlot) => onChange({ hitSlot })}
      />
      <Footing key={casting.armature} casting={casting} slots={allSlots} onChange={onChange} />
      <h2>Moves</h2>
      <div className="moves">
        {ROLES[casting.side].map((role) => (
          <Select
            key={role}
            label={role}
            value={casting.animations[role] ?? ''}
            options={role === 'run' ? named(animations) : [['', 'none'], ...named(animations)]}
            onChange={(name) => onChange({ animations: { ...casting.animations, [role]: name } })}
          />
        ))}
      </div>
      {casting.side === 'hero' && casting.animations.attack && (
        <label className="field">
          <span>Attack from frame</span>
          <input
            type="number"
            min={0}
            value={casting.attackStartFrame}
            onChange={({ target }) =>
              onChange({ attackStartFrame: Math.max(0, Math.floor(target.valueAsNumber) || 0) })
            }
          />
        </label>
      )}
    </>
  );
}
