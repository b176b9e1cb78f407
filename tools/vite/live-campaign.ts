import path from 'node:path';
import { loadEnv, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite';
import type { Campaign } from '../../src/campaign/campaign.ts';
import { formatProblems, isError, type Problem } from '../../src/check/problem.ts';
import { refreshJsonSchema } from '../../src/check/settings/json-schema.ts';
import { inspectCampaignFile } from '../../src/check/read-campaign.ts';
import type { Prepared } from '../../src/check/files/prepare.ts';
import { openPublicFolder } from '../../src/check/files/public-folder.ts';
import { withSharePicture } from '../../src/check/files/share-picture/share-picture.ts';
import { CAMPAIGN_MODULE_IDS } from './campaign-module.ts';
import { checkBudget, describeDownloads, measureDownloads } from './budget.ts';
import type { CheckedProject } from '../../src/check/check-project.ts';
import { createCheckMemory } from './check-memory.ts';
import { errorPage } from './error-page.ts';
import { outputsOf } from './outputs.ts';

export const CHECK_PLUGIN = 'arcade:check';

/** Editors save in several steps, and an export is several files. */
const SETTLE_MS = 100;

const report = (problems: Problem[]): string => formatProblems('campaign.json', problems);

export interface LiveCampaign {
  /** The campaign as it was last read. */
  getCampaign(): Campaign;
  /** The same with its files, unless campaign.json is too broken for that. */
  getPrepared(): Promise<Prepared | undefined>;
  /** The files in public/ that a build leaves out, because nothing uses them. */
  getOmitted(): Promise<ReadonlySet<string> | undefined>;
  /** What the check would say if campaign.json held these bytes. */
  judge(bytes: Buffer): Promise<CheckedProject>;
  /** Brings dev up to date with the files now, without waiting for the watcher. */
  refresh(server: ViteDevServer): Promise<CheckedProject>;
  /** Goes last, so that it weighs what every other plugin has added. */
  plugin: Plugin;
}

/** Checks the project in `root` before a build, and after every edit in dev. */
export function liveCampaign(root: string): LiveCampaign {
  const file = path.join(root, 'campaign.json');
  const checkOnce = createCheckMemory(root);
  let config: ResolvedConfig;
  let latest: CheckedProject | undefined;
  let checking: Promise<CheckedProject> | undefined;
  let printed = '';

  function getCampaign(): Campaign {
    latest ??= inspectCampaignFile(file);
    if (!latest.campaign) throw new Error(report(latest.problems));
    return latest.campaign;
  }

  function judge(bytes?: Buffer): Promise<CheckedProject> {
    // Dev is checked against the site that will go live.
    const env = config?.command === 'build' ? config.env : loadEnv('production', root);
    return checkOnce(Boolean(env.VITE_API_URL), bytes);
  }

  /** Only a build draws the share picture, which would slow each edit in dev. */
  async function run(): Promise<CheckedProject> {
    const checked = await judge();
    const { prepared, problems } = checked;
    if (config?.command !== 'build' || !prepared || problems.some(isError)) return checked;
    const folder = await openPublicFolder(path.join(root, 'public'));
    return { ...checked, prepared: await withSharePicture(prepared, folder) };
  }

  async function check(): Promise<CheckedProject> {
    // In turn, so that a slow check of older files cannot have the last word.
    checking = checking?.then(run, run) ?? run();
    return (latest = await checking);
  }

  const getChecked = (): Promise<CheckedProject> => checking ?? check();
  const getPrepared: LiveCampaign['getPrepared'] = async () => (await getChecked()).prepared;
  const getOmitted: LiveCampaign['getOmitted'] = async () => (await getChecked()).fileUse?.omitted;

  /** Vite would bury a thrown report in its own stack, so it is printed first. */
  function stopOnErrors(problems: Problem[]): void {
    if (!problems.some(isError)) return;
    config.logger.error(`\n${report(problems)}\n`);
    throw Object.assign(new Error('Fix the errors in campaign.json listed above.'), { stack: '' });
  }

  async function checkInDev({ environments: { client } }: ViteDevServer): Promise<CheckedProject> {
    const checked = await check();
    for (const id of CAMPAIGN_MODULE_IDS) {
      const module = client.moduleGraph.getModuleById(id);
      if (module) client.moduleGraph.invalidateModule(module);
    }
    const text = report(checked.problems);
    if (text !== printed) config.logger.warn(`\n${text || 'campaign.json: no problems.'}`);
    printed = text;
    return checked;
  }

  const plugin: Plugin = {
    name: CHECK_PLUGIN,
    enforce: 'post',
    async configResolved(resolved) {
      config = resolved;
      refreshJsonSchema(root);
      if (config.command !== 'build') return;
      const { problems } = await check();
      stopOnErrors(problems);
      if (problems.length > 0) config.logger.warn(report(problems));
    },
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const prepared = (await getPrepared()) as Prepared;
        const downloads = measureDownloads(outputsOf(Object.values(bundle)), prepared);
        const problems = checkBudget(downloads, getCampaign());
        stopOnErrors(latest?.locate(problems) ?? problems);
        config.logger.info(`\n${describeDownloads(downloads, getCampaign())}`);
      },
    },
    async configureServer(server) {
      let timer: NodeJS.Timeout | undefined;
      server.watcher.add([file, config.publicDir]).on('all', (_, changed) => {
        const isPublic = path.resolve(changed).startsWith(path.resolve(config.publicDir));
        if (path.resolve(changed) !== file && !isPublic) return;
        clearTimeout(timer);
        timer = setTimeout(() => {
          checkInDev(server)
            .catch((cause: Error) => config.logger.error(cause.message))
            .finally(() => server.ws.send({ type: 'full-reload' }));
        }, SETTLE_MS);
      });
      // Only the game's page is held back: the other dev pages help to fix the campaign.
      server.middlewares.use((request, response, next) => {
        if (request.url?.replace(/(index\.html)?(\?.*)?$/, '') !== config.base) return next();
        checkInDev(server).then(({ problems }) => {
          if (!problems.some(isError)) return next();
          response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' });
          response.end(errorPage(report(problems), config.base));
        }, next);
      });
      await checkInDev(server);
    },
  };
  return { getCampaign, getPrepared, getOmitted, judge, refresh: checkInDev, plugin };
}
