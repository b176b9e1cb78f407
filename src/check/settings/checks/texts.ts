import { advise, error, quote, warning, type Problem } from '../../problem.ts';
import { isFontPath } from '../../../campaign/schema/theme.ts';
import type { Subject } from './subject.ts';

/** Texts without which a screen would show a hole. */
const NEEDED = /^(title|brand\.name|signUp\.consent|prizes\.[^.]+\.value|products\.\d+\.name)$/;

/** Whether a text shows nothing: it is empty, or only spaces and invisible marks. */
export function isBlank(text: string | undefined): boolean {
  return !/[^\s\p{Default_Ignorable_Code_Point}]/u.test(text ?? '');
}

/** What shoppers must read is not empty, and the font is named where it will be found. */
export function* checkTexts({ draft, fields }: Subject): Iterable<Problem> {
  for (const { kind, path, value } of fields) {
    if (kind !== 'text' || !NEEDED.test(path.join('.'))) continue;
    const isEmpty =
      typeof value === 'string' ? isBlank(value) : Object.values(value).every(isBlank);
    if (isEmpty) yield error(path, 'It is empty. Fill it in.');
  }
  for (const [id, prize] of Object.entries(draft.prizes ?? {})) {
    if (prize?.code && isBlank(prize.code))
      yield error(['prizes', id, 'code'], 'It is empty. Fill it in.');
  }
  const font = draft.theme?.font;
  if (font && isFontPath(font)) {
    const cause = `${quote(font)} is a file, but this key takes names of fonts, so it is ignored.`;
    yield advise(warning(['theme', 'font'], `${cause} Move it to theme.fontFile.`), {
      message: `${quote(font)} is a file, not the name of a font. Empty this, and drop the file itself.`,
    });
  }
}
