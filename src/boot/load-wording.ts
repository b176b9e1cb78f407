import { campaign, wordings } from 'virtual:campaign';

/** Completes `campaign.messages` for a language. The entry has only the first in full. */
export async function loadWording(language: string): Promise<void> {
  const wording = await wordings[language]?.();
  if (wording) campaign.messages[language] = wording.default;
}
