import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Campaign } from '../campaign/campaign.ts';
import { inspectCampaign, type Inspection } from './settings/inspect-campaign.ts';
import { error, formatProblems, isError, type Problem } from './problem.ts';
import type { DecodedText } from '../shop-files/encodings/decode-any-text.ts';
import { decodeCampaign } from './json/decode-campaign.ts';
import { parseJsonc, type ParsedText } from './json/parse-jsonc.ts';

const MAX_MEGABYTES = 2;

/** `subject` is absent if the file could not be read as JSON. */
export interface FileInspection extends Partial<Inspection> {
  problems: Problem[];
  /** Gives problems the lines of their keys, and puts them in the file's order. */
  locate(problems: Problem[]): Problem[];
}

function parseFile(file: string, bytes?: Buffer): ParsedText {
  const refuse = (message: string): ParsedText => ({
    problems: [error([], message)],
    lineOf: () => undefined,
  });
  let decoded: DecodedText;
  try {
    if ((bytes?.length ?? statSync(file).size) > MAX_MEGABYTES * 1e6) {
      return refuse(
        `It is over ${MAX_MEGABYTES} MB. Keep pictures in public/resources, not in it.`,
      );
    }
    decoded = decodeCampaign(bytes ?? readFileSync(file));
  } catch (cause) {
    return refuse(
      `It cannot be read (${(cause as Error).message}). Run this in the project's folder.`,
    );
  }
  const { text, doubt } = decoded;
  if (!text.trim())
    return refuse('It is empty. See docs/reference/campaign.md for what goes in it.');
  if (/^(\{\\rtf|PK)/.test(text))
    return refuse('It is a formatted document. Save it as plain text.');

  const parsed = parseJsonc(text);
  if (doubt) parsed.problems.push({ ...doubt, path: [], code: 'doubtful-encoding' });
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (!line.includes('\uFFFD') || parsed.json === undefined) continue;
    const message = 'A character here is broken. Retype it, and save the file as UTF-8.';
    parsed.problems.push({ ...error([], message), line: index + 1 });
  }
  return parsed;
}

/** Finds every problem that shows in a campaign file alone, or in `bytes` for it. It never throws. */
export function inspectCampaignFile(file: string, bytes?: Buffer): FileInspection {
  const { json, problems, lineOf } = parseFile(file, bytes);
  const locate: FileInspection['locate'] = (found) =>
    found
      .map((problem) => ({ ...problem, line: problem.line ?? lineOf(problem.path) }))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const inspection = json === undefined ? undefined : inspectCampaign(json);
  return {
    ...inspection,
    problems: locate([...problems, ...(inspection?.problems ?? [])]),
    locate,
  };
}

/** Reads and checks a campaign file. Throws an error that lists every problem. */
export function readCampaign(file: string): Campaign {
  const { campaign, problems } = inspectCampaignFile(file);
  if (campaign && !problems.some(isError)) return campaign;
  throw new Error(formatProblems(path.basename(file), problems));
}
