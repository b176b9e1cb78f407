// Takes the README's pictures and the picker's, from the real pages.
import { launchChrome } from '../browser/launch.ts';
import { shootDashboard } from './dashboard.ts';
import { shootGames } from './games.ts';
import { shootStudio } from './studio.ts';

const SETS = { games: shootGames, studio: shootStudio, dashboard: shootDashboard };
const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(SETS, name))) {
  console.error(`Usage: npm run pictures -- [${Object.keys(SETS).join('] [')}]`);
  process.exit(1);
}
const browser = await launchChrome();
for (const [name, shoot] of Object.entries(SETS))
  if (asked.length === 0 || asked.includes(name)) await shoot(browser);
await browser.close();
