import { decodeCampaign } from '../../../../src/check/json/decode-campaign.ts';
import { editJsonc } from '../../../../src/check/json/edit-jsonc.ts';
import { encodeCampaign } from '../../../../src/check/json/encode-campaign.ts';
import { parseJsonc } from '../../../../src/check/json/parse-jsonc.ts';
import { isRecord, isSame, valueAt } from '../../../../src/check/json/values.ts';
import type { Edit } from '../protocol.ts';

/** What campaign.json holds, unless a rewrite could lose some of it. */
export function editableJson(bytes: Buffer): unknown {
  const { text, doubt } = decodeCampaign(bytes);
  const { json, problems } = parseJsonc(text);
  const isSound = problems.length === 0 && doubt?.severity !== 'error' && !text.includes('\uFFFD');
  return isSound && isRecord(json) ? json : undefined;
}

/** The file with these edits and no other change, or else the first edit whose `was` is out of date. */
export function applyEdits(bytes: Buffer, edits: Edit[]): Buffer | Edit {
  const json = editableJson(bytes);
  if (!json) throw new Error('campaign.json cannot be read. Fix it in an editor first.');
  const stale = edits.find(({ path, was }) => !isSame(valueAt(json, path), was));
  if (stale) return stale;
  const { text } = decodeCampaign(bytes);
  const edited = edits
    .filter(({ value, was }) => !isSame(value, was))
    .reduce((written, { path, value }) => editJsonc(written, path, value), text);
  return edited === text ? bytes : encodeCampaign(edited, bytes);
}
