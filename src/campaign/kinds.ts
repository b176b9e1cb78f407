import type { Campaign, GameEntry, GameKind } from './campaign.ts';
import type { MessageKey } from './language.ts';

/** What differs between the kinds of game. Their screens are in `src/components/kinds/`. */
export interface Kind {
  /** What its view must have. */
  viewPart: 'createScene' | 'Board';
  /** Pixi draws it, and comes with it. */
  hasStage?: boolean;
  /** A run is counted in, can be paused, and follows `autoStart`. */
  hasCountdown?: boolean;
  /** A run has a score, for the leaderboard, the poster and the bots. */
  hasScore?: boolean;
  /** The prize is drawn as a play begins, and the view then acts it out. */
  drawsPrize?: boolean;
  /** The prefix of its own wording. With one, `<game>.<key>` and then `<prefix>.<key>` replace a key. */
  wording?: string;
  /** For a play that an earlier visit left unanswered: while it is sent, and if it won nothing. */
  earlier: { sending: MessageKey; lost: MessageKey };
  /** What a poster says when there is no score or prize to show. */
  invite?: MessageKey;
  /** The key of the best prize that a game offers. */
  bestPrize(entry: GameEntry): string | undefined;
}

export const KINDS: Record<GameKind, Kind> = {
  skill: {
    viewPart: 'createScene',
    hasStage: true,
    hasCountdown: true,
    hasScore: true,
    earlier: { sending: 'sendingEarlier', lost: 'earlierSent' },
    bestPrize: ({ tiers }) => tiers[tiers.length - 1]?.prize,
  },
  chance: {
    viewPart: 'Board',
    drawsPrize: true,
    wording: 'chance',
    earlier: { sending: 'chance.checking', lost: 'chance.earlierLost' },
    invite: 'chance.invite',
    bestPrize: ({ topPrize }) => topPrize,
  },
};

/** A game's kind. A stored run may name a game that the campaign has dropped: that counts as skill. */
export function kindOf({ games }: Campaign, game: string): Kind {
  return KINDS[games[game]?.kind ?? 'skill'];
}
