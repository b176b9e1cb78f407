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
  words: Words;
}

/** In `full`, the close button lies over the game's top right corner. */
export type Placement = 'inline' | 'dialog' | 'full';

/** Takes the game away, and calls `next` once the page's history is as it was. */
export type Close = (next?: () => void) => void;

/** What embed.js shows of an open game until embed-host.js has come. */
export interface Overlay {
  dialog: HTMLDialogElement;
  closeButton: HTMLButtonElement;
  /** Takes the dialog away at once. */
  remove(): void;
  /** It has opened with no tap. */
  isUnasked?: boolean;
}

/** Where the game's frame goes. */
export interface Place {
  element: HTMLElement;
  /** The message and Retry, which are in `element` only while the game fails to come. */
  notice: HTMLElement;
  retry: HTMLButtonElement;
}

/** What embed.js puts on the script element of embed-host.js, which may be of a later build. */
export interface Handover {
  tag: Tag;
  /** Absent where the script is wanted only for what an earlier page has left to do. */
  place?: Place;
  /** Absent for an inline game. */
  overlay?: Overlay;
  /** From an older embed.js, which makes the frame and handles Back itself. */
  frame?: HTMLIFrameElement;
  close?: Close;
}
