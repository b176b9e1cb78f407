import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { forkCampaign, formatJson } from './fork-campaign.js';
import { toFile } from './template/file.js';
import { makeLean } from './template/lean.js';
import { LOCK, nameFiles, readTemplate } from './template/read-template.js';
import { encodeRecord, RECORD } from './template/record.js';

/** A name that suits both a package and a campaign's id. */
function slugOf(...names) {
  const slug = (name) =>
    (
      name
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .toLowerCase()
        .match(/[a-z\d]+/g) ?? []
    )
      .join('-')
      .slice(0, 40);
  return names.map(slug).find((each) => /[a-z]/.test(each)) ?? 'campaign';
}

async function fill(folder, place, demo, choices) {
  const whole = readTemplate(place);
  const template = choices.isLean ? makeLean(whole) : whole;
  const name = slugOf(path.basename(folder), choices.title);
  const campaign = forkCampaign(demo, `${name}-${randomBytes(3).toString('hex')}`, choices);
  const files = nameFiles(template.files, { name, description: choices.title })
    .set('campaign.json', toFile(`${formatJson(campaign)}\n`))
    .set(RECORD, encodeRecord(template));
  for (const [each, { bytes, isExecutable }] of files) {
    const file = path.join(folder, each);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, bytes, { mode: isExecutable ? 0o777 : 0o666 });
  }
  return { isLocked: files.has(LOCK) };
}

/** Writes a standalone project into a new or empty folder. A failure leaves that folder empty. */
export async function writeFork(template, demo, choices) {
  const folder = path.resolve(choices.folder);
  await mkdir(folder, { recursive: true });
  // Someone may have used the folder while the questions waited.
  if ((await readdir(folder)).length > 0) throw new Error(`"${folder}" is no longer empty.`);
  try {
    return await fill(folder, template, demo, choices);
  } catch (cause) {
    for (const entry of await readdir(folder))
      await rm(path.join(folder, entry), { recursive: true });
    throw new Error(`The project could not be written to "${folder}": ${cause.message}`, { cause });
  }
}
