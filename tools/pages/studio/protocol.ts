// What passes between the studio's page, its server and its preview.
import type { Column } from '../../../src/shop-files/products/meanings.ts';
import type { Choice } from '../../../src/shop-files/tables/cells.ts';
import type { Campaign, Product } from '../../../src/campaign/campaign.ts';
import type { FormHints } from '../../../src/campaign/schema/fields.ts';
import type { Theme } from '../../../src/campaign/schema/theme.ts';
import type { KeyPath, Problem } from '../../../src/check/problem.ts';
import type { Skill } from '../../../src/simulation/rules.ts';

/** One key of campaign.json, as its form needs it. */
export type FormNode = FormHints & {
  title?: string;
  required: boolean;
  /** What holds while it is left out. */
  usual?: unknown;
} & (
    | { type: 'object'; keys: Record<string, FormNode> }
    | { type: 'list'; entry: FormNode; most?: number }
    | { type: 'map'; entry: FormNode; key: FormNode }
    | { type: 'number'; least?: number; most?: number; whole: boolean }
    | { type: 'choice'; options: (string | number)[] }
    | { type: 'text' | 'resource' | 'image' | 'skeleton' | 'link' | 'date' }
    | { type: 'string' | 'boolean' | 'other' }
  );

/** A registered game, whether or not the campaign lists it. */
export interface GameCard {
  id: string;
  name: string;
  howTo: string;
  picture?: string;
  isUpright: boolean;
  isChance: boolean;
  hasBots: boolean;
  mascot?: readonly string[];
  /** The sheet that holds each picture that `art` can replace. */
  art: Record<string, string>;
}

/** The project as it is on disk. */
export interface Project {
  /** Changes with campaign.json. */
  revision: string;
  /** Changes with all that a build would publish of campaign.json and public/. */
  stamp: string;
  /** As it is written. Absent if it cannot be edited. */
  json?: unknown;
  /** With all that is worked out from it. Absent while it has errors. */
  campaign?: Omit<Campaign, 'messages'>;
  problems: Problem[];
  /** If not, each build draws one. */
  hasOwnSharePicture: boolean;
  games: GameCard[];
  /** A stamp for each resource. */
  files: Record<string, string>;
  canUndo: boolean;
  canRedo: boolean;
}

/** Sets a key, or removes it. It is refused unless the key still holds `was`. */
export interface Edit {
  path: KeyPath;
  value?: unknown;
  was?: unknown;
}

export type Verdict =
  | { kind: 'saved' }
  | { kind: 'refused'; problems: Problem[] }
  | { kind: 'conflict'; path: KeyPath };

export type Outcome = Verdict & { project: Project };

/** Dropped files, once they are in public/resources. An export comes with a guess at its moves. */
export interface Stored {
  name: string;
  cast?: { armature?: string; animations: Record<string, string | undefined> };
}

export interface ThemeOffer {
  name: string;
  /** What it writes under `theme`. */
  keys: Pick<Theme, 'style' | 'primary' | 'accent' | 'background' | 'surface' | 'text'>;
  whole: Theme;
  /** Behind a logo that would vanish on its page. */
  plate?: string;
}

export type Scores = Record<Skill, number[]>;

/** What a product export would put in the campaign. */
export type ProductImport =
  | { kind: 'needs-shop' }
  | { kind: 'needs-columns'; question: string; columns: Column[] }
  | { kind: 'needs-answer'; question: string; option: string; choices: Choice[] }
  | {
      kind: 'read';
      products: Product[];
      currency: string;
      /** Where a voucher's "Use now" can lead in this shop. */
      voucherUrl: string;
      /** The first of all that the file holds, to pick from. Each has its product, or else a fault. */
      listings: { id: string; name: string; product?: Product; fault?: string }[];
      report: string;
    };

export type Build =
  { kind: 'built'; stamp: string; bytes: number; files: number } | { kind: 'failed'; log: string };

export type Screen =
  | 'loading'
  | 'start'
  | 'play'
  | 'win'
  | 'miss'
  | 'products'
  | 'rules'
  | 'signUp'
  | 'early'
  | 'ended';

/** What the preview is to show. A new `take` shows the same again. */
export interface Scene {
  stamp: string;
  game: string;
  screen: Screen;
  language: string;
  take: number;
}

/** From the studio to the preview. While a change is on its way, the stage leaves the processor to it. */
export interface Cue {
  scene: Scene;
  isSaving: boolean;
}

/** From the preview's frame, and the skeleton preview's, to the studio. */
export type FrameMessage =
  | { studio: 'listening' }
  | { studio: 'shown'; scene: Scene }
  | { studio: 'switched'; game: string }
  | { studio: 'cast'; character: object };

/** Beside the game's own page, so that relative addresses mean the same. */
export const PREVIEW_PAGE = 'studio-preview';
export const STAMPS_ELEMENT_ID = 'studio-stamps';
export const MAX_UPLOAD_MEGABYTES = 100;
