import type { Funnel } from '../../../reports/funnel/funnel.ts';

export const STEP_NAMES = {
  visits: 'Visits',
  players: 'Players',
  signUps: 'Sign-ups',
  wins: 'Wins',
  redeemed: 'Redeemed',
};
export type Step = keyof typeof STEP_NAMES;

/** The steps that a campaign has, in order. */
export const stepsOf = ({ total }: Funnel): Step[] =>
  (Object.keys(STEP_NAMES) as Step[]).filter((step) => step !== 'signUps' || total.signUps > 0);

/** Whether a row has players whose visits nobody counted, as before the server did so. */
export const lacksVisits = (row: Partial<Record<Step, number>>): boolean =>
  !row.visits && !!row.players;
