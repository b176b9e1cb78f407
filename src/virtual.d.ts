/** Written by tools/vite/campaign-module.ts from campaign.json. */
declare module 'virtual:campaign' {
  export const campaign: import('./campaign/campaign.ts').Campaign;
  export type PixiStage = typeof import('./app/pixi-stage.tsx');
  /** The messages of each language but the first. */
  export const wordings: Record<string, () => Promise<{ default: Record<string, string> }>>;
  /** Only the games that the campaign lists. */
  export const games: Record<string, import('./boot/download-game.ts').GameBundle<PixiStage>>;
}

/** Only the kinds of character that the campaign has, so that it pays for no other. */
declare module 'virtual:actors' {
  type Loader = import('./stage/actor.ts').ActorLoader;
  export const actorLoaders: { skeleton?: Loader; image?: Loader };
}

/** The style sheet of `theme.style`. */
declare module 'virtual:style';

/** The sign-up form. Each is undefined unless the campaign has one. */
declare module 'virtual:sign-up' {
  type SignUp = Partial<typeof import('./sign-up/sign-up.tsx')>;
  export const connect: SignUp['connect'];
  export const Panel: SignUp['Panel'];
  export const RevealButton: SignUp['RevealButton'];
}

/** What shows the components of src/slots.tsx. Without any, `Slot` shows nothing. */
declare module 'virtual:slots' {
  export const Slot: typeof import('./components/Slot.tsx').Slot;
  export const startSlots: typeof import('./components/Slot.tsx').startSlots;
}
