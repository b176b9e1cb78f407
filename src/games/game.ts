import type { ComponentType } from 'react';
import type { z } from 'zod';
import type { Draw, GameKind } from '../campaign/campaign.ts';
import type { Translate } from '../campaign/language.ts';
import type { ActorSettings } from '../campaign/schema/actor.ts';
import type { Theme } from '../campaign/schema/theme.ts';
import type { Emit, EventType } from '../events/arcade-events.ts';
import type { Bot, Input, Rules, RunState, Skill } from '../simulation/rules.ts';
import type { Scene, SceneContext } from '../stage/scene.ts';
import type { Shape } from '../viewport/layout.ts';

/** From this many games on, the start screen shows a picture of each. */
export const PICKER_FROM = 3;

/** A frame that a game reads from a sheet. Sizes are design pixels. */
export interface FrameNeed {
  size: readonly [width: number, height: number];
  /** It is `<name>-0`, `<name>-1` and so on, of any length. */
  sequence?: boolean;
  /** How a picture of another shape takes its place. By default it lies whole in the middle. */
  fit?: 'stand' | 'cover';
}

export interface SheetNeeds {
  frames: Record<string, FrameNeed>;
  /** The game draws it with hard pixel edges. */
  pixelArt?: boolean;
}

export interface PictureNeeds {
  /** The most that it is drawn at, in design pixels. */
  height: number;
  /** Nothing is drawn behind it, so the theme's background fills its clear parts. */
  backdrop?: boolean;
}

/** A game as the build and the server see it. `definition.ts` exports one; players never load it. */
export interface GameDefinition<Settings = unknown, State extends RunState = RunState> {
  /** Its folder's name, its key under `games` in campaign.json, and its `?game=`. */
  id: string;
  /** Without it, a game that has `draw` is one of chance, and any other is one of skill. */
  kind?: GameKind;
  /** The shape of its stage. The default is landscape. */
  shape?: Shape;
  /** The keys that it adds under `games.<id>`. */
  settings: z.ZodType<Settings> & { shape: z.ZodRawShape };
  rules: Rules<Settings, State>;
  /** The odds of a game of chance: its prize is drawn, and no score decides it. */
  draw?(settings: Settings): Draw;
  /** By language. The shell shows `name` and `howTo`. Each is known as `<id>.<key>`. */
  messages: Record<string, { name: string; howTo: string } & Record<string, string>>;
  /** The key of the message that is shown as `howTo`, where that depends on the settings. */
  howTo?(settings: Settings): string;
  /** The files, other than characters, that must arrive before the game is ready. */
  resources?(settings: Settings): string[];
  /** What it needs of the sheets among them, by file. The build checks, converts and applies `art`. */
  sheets?(settings: Settings): Record<string, SheetNeeds>;
  /** How it draws the pictures among them, by file. The build resizes them for that. */
  pictures?(settings: Settings): Record<string, PictureNeeds>;
  /** What the build writes for each `var(--name, fallback)` in the SVG files of its own folder. */
  paints?(theme: Theme): Record<string, string>;
  /** The fonts among them that show only the campaign's wording. The build cuts a large one down. */
  fonts?(settings: Settings): string[];
  /** Its characters, by their place under `games.<id>`. They are checked, and arrive before ready. */
  characters?(settings: Settings): Record<string, ActorSettings>;
  /** The places among them that the scene loads by itself after ready, and can play without. */
  later?(settings: Settings): string[];
  /** Where under `games.<id>` the studio puts a shop's mascot: a character, or a key of `art`. */
  mascot?: readonly string[];
  /** The settings that have no default, for when the studio adds it to a campaign. The best prize is last. */
  starter?(prizes: string[]): object;
  /** The sound files that its view plays. The check warns of a missing one. */
  sounds?: readonly string[];
  /** A simulated player, for `npm run simulate`. */
  createBot?(settings: Settings, skill: Skill, seed: number): Bot<State>;
}

/** Numbers that a game shows in the DOM, by name. */
export type Readouts = Readonly<Record<string, number>>;

export interface CounterProps {
  name: string;
  format?(value: number): string;
}

export interface ControlsProps {
  readouts: Readouts;
  /** Shows one of the view's `counters`. */
  Counter: ComponentType<CounterProps>;
  /** The player has not scored in this game yet, and needs a `Gesture` to learn from. */
  firstRun: boolean;
  input(input: Input): void;
  t: Translate;
}

export interface IntroProps {
  best: number;
  t: Translate;
}

/** A game as the browser sees it. `view.ts` exports one as `view`. */
export interface GameView<Settings = unknown, State extends RunState = RunState> {
  rules: Rules<Settings, State>;
  createScene(context: SceneContext<Settings>): Scene<State>;
  /** Called every frame. React renders only when one of the values has changed. */
  readouts?(state: State, show: (name: string, value: number) => void): void;
  /** The same for numbers that change often. They reach their `Counter` with no render. */
  counters?(state: State, show: (name: string, value: number) => void): void;
  /** Its buttons and its part of the HUD, shown from the countdown to the end of the run. */
  Controls?: ComponentType<ControlsProps>;
  /** Its `Controls` teach the first run by a `Gesture`, so the start screen shows no how-to line. */
  teaches?: boolean;
  /** What an upright start screen shows of a landscape scene lies around this x. Default: the middle. */
  focusX?: number;
  /** Replaces the how-to line and the best score on the start screen. */
  Intro?: ComponentType<IntroProps>;
  /** Actions by `KeyboardEvent.code`. */
  keys?: Record<string, string>;
  /** Sound files by the event that plays them. They load after ready. */
  sounds?: Partial<Record<EventType, string>>;
  music?: string;
}

/** One play of a game of chance. */
export interface Drawing {
  /** From 0 to 1, to vary the show. It has no part in the draw. */
  variety: number;
  /** Absent while it is awaited. A null prize is "no prize", and `unknown` will not come in time. */
  answer?: { prize: string | null } | 'unknown';
}

export interface BoardProps<Settings = unknown> {
  settings: Settings;
  draw: Draw;
  /** Null before a play. */
  drawing: Drawing | null;
  /** It is to act the drawing out, and then call `onShown`. Otherwise it shows how it ended. */
  playing: boolean;
  onShown(): void;
  /** Whether `onPlay` would try to start a play now. Never on the result screen. */
  canPlay: boolean;
  /**
   * Starts a play from a touch, as the Play button does, and resolves to whether this call began one.
   * The shell may ask for a log-in or a sign-up first. Further calls do nothing meanwhile.
   */
  onPlay(): Promise<boolean>;
  /** What drawing a prize gives now: itself or, while it is unavailable, the consolation or nothing. */
  givenFor(prize: string): string | null;
  /** A prize's own words, in the player's language. */
  nameOf(prize: string): string;
  /** The address of a picture that the settings name. */
  urlOf(picture: string): string;
  emit: Emit;
  t: Translate;
}

/** A game of chance as the browser sees it. It needs no Pixi. */
export interface ChanceView<Settings = unknown> extends Pick<GameView, 'sounds' | 'music'> {
  /** Fills the room that the start screen, and then the result screen, keep for it. */
  Board: ComponentType<BoardProps<Settings>>;
}

export type AnyView = Partial<GameView & ChanceView>;
