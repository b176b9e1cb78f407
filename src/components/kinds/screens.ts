import type { ComponentType } from 'react';
import type { GameKind } from '../../campaign/campaign.ts';
import { Chance } from './Chance.tsx';
import { Skill } from './Skill.tsx';

/** What each kind of game shows once it is ready, under the toolbar and the panels. */
export const SCREENS: Record<GameKind, ComponentType> = { skill: Skill, chance: Chance };
