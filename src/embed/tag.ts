import type { Words } from './words.ts';

/** What the build tells embed.js about the campaign. */
export interface TagSettings {
  id: string;
  /** The default game. */
  game: string;
  /** The games whose shape is portrait. */
  portrait: string[];
  orientation: string;
  /** For each of the campaign's languages. */
  words: Words[];
  /** When the campaign opens and closes. */
  start?: number;
  end?: number;
}

/** One script tag in a shop's page. */
export interface Tag {
  settings: TagSettings;
  script: HTMLScriptElement;
  /** Holds all that the tag shows. */
  root: ShadowRoot;
  game: string;
  shape: 'tall' | 'wide';
  label: string;
}

/** In `full`, the close button lies over the game's top right corner. */
export type Placement = 'inline' | 'dialog' | 'full';

/** Takes the game away, and calls `next` once the page's history is as it was. */
export type Close = (next?: () => void) => void;

/** What embed.js puts on the script element of embed-host.js, which may be of a later build. */
export interface Handover {
  tag: Tag;
  /** Absent where the script is wanted only for a code that waits. */
  frame?: HTMLIFrameElement;
  close?: Close;
}
