import type { KeyPath } from '../../../../../src/check/problem.ts';
import type { FormNode, Screen } from '../../protocol.ts';
import { childrenOf, contains, nodeAt } from '../form-paths.ts';

interface Step {
  id: string;
  title: string;
  lead: string;
  /** What the preview shows on arrival. */
  screen: Screen;
  /** Its top keys. */
  keys: string[];
}

export const STEPS = [
  {
    id: 'brand',
    title: 'Brand',
    lead: 'Start with your logo. Each change is saved as you leave its field.',
    screen: 'start',
    keys: ['brand', 'title', 'description', 'theme'],
  },
  {
    id: 'game',
    title: 'Game',
    lead: 'Offer one game, or let shoppers choose among several.',
    screen: 'start',
    keys: ['games', 'defaultGame', 'orientation', 'autoStart'],
  },
  {
    id: 'art',
    title: 'Characters and art',
    lead: 'Put your mascot in the game. Everything else can stay as it is.',
    screen: 'start',
    keys: [],
  },
  {
    id: 'prizes',
    title: 'Prizes',
    lead: 'What shoppers can win, and how hard each prize is to get.',
    screen: 'win',
    keys: ['prizes'],
  },
  {
    id: 'products',
    title: 'Products',
    lead: 'Shoppers see these after each game.',
    screen: 'products',
    keys: ['currency', 'products'],
  },
  {
    id: 'wording',
    title: 'Wording',
    lead: 'The languages that you offer, and every word that the game says.',
    screen: 'start',
    keys: ['languages', 'messages'],
  },
  {
    id: 'rules',
    title: 'Rules',
    lead: 'When the campaign runs, how often people may play, and your terms.',
    screen: 'rules',
    keys: ['schedule', 'plays', 'terms', 'signUp'],
  },
  {
    id: 'launch',
    title: 'Launch',
    lead: 'Check, build, and put it on your shop.',
    screen: 'start',
    keys: ['share', 'host', 'analytics', 'server', 'id', 'budgetKb', 'resourceVersion', 'demo'],
  },
] as const satisfies Step[];

export type StepId = (typeof STEPS)[number]['id'];

const isFile = ({ type }: FormNode): boolean => /^(resource|image|skeleton)$/.test(type);

/** The step that has a key's field. A game's keys go by what they hold, and a fork's own under Rules. */
export function stepOf(form: FormNode, path: KeyPath): StepId {
  const [top, , key] = path;
  const ofGame = top === 'games' && key !== undefined && nodeAt(form, path.slice(0, 3));
  if (ofGame && contains(ofGame, isFile)) return 'art';
  if (ofGame && contains(ofGame, ({ control }) => control === 'prize')) return 'prizes';
  if (top === undefined || !nodeAt(form, [top])) return 'launch';
  return STEPS.find(({ keys }: Step) => keys.includes(String(top)))?.id ?? 'rules';
}

/** The keys of an object that belong to a step. */
export function keysIn(form: FormNode, step: StepId, path: KeyPath): string[] {
  return Object.keys(childrenOf(nodeAt(form, path))).filter(
    (key) => key !== '$schema' && stepOf(form, [...path, key]) === step,
  );
}
