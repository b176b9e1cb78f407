import { parseArgs } from 'node:util';
import { definitions } from '../../../src/games/definitions.ts';
import { suggest } from '../../../src/check/suggest.ts';
import type { Skill } from '../../../src/simulation/rules.ts';
import { readCampaign } from '../../../src/check/read-campaign.ts';
import { botScores } from '../../../src/games/bot-scores.ts';
import { playOfChance, playOfSkill, type Play } from './crowd.ts';
import { forecast, MAX_DAYS } from './forecast.ts';
import { describeForecast, describeOdds, describeScores } from './report.ts';

const SKILLS: Skill[] = ['weak', 'average', 'strong'];
const MAX_RUNS = 100_000;
const MAX_PLAYERS = 1_000_000_000;
const MAX_PLAYS = 100;
const USAGE = `Usage: npm run simulate -- [--game ID] [--runs N] [--players N [--plays N] [--days N]]

Plays campaign.json's games with bots, and prints the share of runs that reach each tier.
  --game     Only this game
  --runs     Runs for each bot, up to ${MAX_RUNS} (default 1000)
  --players  Players a day. Prints each prize's expected wins, when it runs out, and its cost
  --plays    Plays by each of them, up to ${MAX_PLAYS} (default plays.perDay, or 1)
  --days     Up to ${MAX_DAYS} (default the whole schedule, or 7 if it has no end)`;
const ASSUMED = `This takes every player as new and logged in, arriving evenly, and sharing their plays equally among
the games above. Only the reward server keeps to a stock.`;
const CAUTION = `Bots only approximate people. They do not learn, tire or cheat, and a player who tries
again keeps every prize won. Use these shares as a first estimate, and cap a costly prize with "stock".`;

/** A flag's number, which may be typed as 10,000. */
function wholeNumber(flag: string, typed: string, most: number): number {
  const value = Number(/^\d{1,3}([,_ ]\d{3})+$/.test(typed) ? typed.replace(/\D/g, '') : typed);
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new Error(`--${flag} is "${typed}". Give a whole number from 1 to ${most}.`);
}

function simulate(): void {
  const { values } = parseArgs({
    options: {
      game: { type: 'string' },
      runs: { type: 'string', default: '1000' },
      players: { type: 'string' },
      plays: { type: 'string' },
      days: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const runs = wholeNumber('runs', values.runs, MAX_RUNS);
  const optional = (flag: 'players' | 'plays' | 'days', most: number): number | undefined =>
    values[flag] === undefined ? undefined : wholeNumber(flag, values[flag], most);
  const players = optional('players', MAX_PLAYERS);
  const [ownPlays, days] = [optional('plays', MAX_PLAYS), optional('days', MAX_DAYS)];
  if (!players && (ownPlays || days))
    throw new Error('--plays and --days need --players, the number of players a day.');
  const campaign = readCampaign('campaign.json');
  const { games } = campaign;
  const listed = Object.keys(games);
  if (values.game !== undefined && !listed.includes(values.game)) {
    throw new Error(
      `campaign.json lists no game "${values.game}". ${suggest(values.game, listed)}`,
    );
  }

  const played: Play[] = [];
  let hasBots = false;
  for (const game of definitions) {
    const entry = games[game.id];
    if (!entry || game.id !== (values.game ?? game.id)) continue;
    if (entry.kind === 'chance' && entry.draw) {
      console.log(`${game.id}: a game of chance\n\n${describeOdds(entry.draw)}\n`);
      played.push(playOfChance(entry.draw));
      continue;
    }
    if (!game.createBot) {
      console.log(`${game.id} has no bot. Add createBot to src/games/${game.id}/definition.ts.\n`);
      continue;
    }
    console.log(`${game.id}: ${runs} runs for each bot\n`);
    const scores = Object.fromEntries(
      SKILLS.map((skill) => [skill, [...botScores(game, entry.settings, skill, runs)]]),
    );
    console.log(`${describeScores(scores, entry.tiers)}\n`);
    played.push(playOfSkill(entry.tiers, Object.values(scores)));
    hasBots = true;
  }
  if (players && played.length > 0) {
    const plays = ownPlays ?? Math.min(campaign.plays.perDay ?? 1, MAX_PLAYS);
    const outlook = forecast(campaign, played, { players, plays, days }, Date.now());
    const span = `${outlook.days[0]} to ${outlook.days.at(-1)}`;
    console.log(
      `Players a day: ${players.toLocaleString('en')}. Plays by each: ${plays}. Days: ${outlook.days.length}, ${span}\n`,
    );
    console.log(`${describeForecast(campaign, outlook)}\n\n${ASSUMED}`);
  } else if (!players) console.log('Add --players N for the wins and the cost of N players a day.');
  if (hasBots) console.log(`\n${CAUTION}`);
}

try {
  simulate();
} catch (cause) {
  console.error((cause as Error).message);
  process.exitCode = 1;
}
