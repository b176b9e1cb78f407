import { valueAt } from '../../../../../src/check/json/values.ts';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import type { ArmatureDescription } from '../../../../../src/stage/skeleton/describe-export.ts';
import { skeletonFileOf } from '../../../../../src/stage/skeleton/export-files.ts';
import type { FormNode } from '../../protocol.ts';
import { ask } from '../client.ts';
import { useAnswer, useEditing } from '../context.ts';
import { inWords, titleAt } from '../form-paths.ts';

export type Option = [value: string, words: string];

const LANGUAGE_NAMES: Record<string, string> = {
  'zh-CN': 'Simplified Chinese',
  'zh-TW': 'Traditional Chinese',
};

function displayName(type: 'language' | 'currency', code: string): string {
  try {
    return new Intl.DisplayNames('en', { type }).of(code) ?? code;
  } catch {
    return code;
  }
}

export const languageName = (tag: string): string =>
  LANGUAGE_NAMES[tag] ?? displayName('language', tag);

/** All that a key can be set to, if that is known. */
export function useOptions(node: FormNode, path: KeyPath): Option[] | undefined {
  const form = useEditing((state) => state.form);
  const hasChoices = node.control === 'prize' || node.control === 'game';
  const shown = useEditing((state) => (hasChoices ? state.shown : undefined));
  const games = useEditing(({ project }) => project.games);
  const actor = useEditing(
    ({ project }) => node.control === 'animation' && valueAt(project.json, path.slice(0, -2)),
  );
  const { skeleton, armature } = Object(actor);
  const route = skeleton && ask('armatures', { skeleton });
  const version = useEditing(
    ({ project }) =>
      route && project.files[skeletonFileOf(skeleton, Object.keys(project.files)) ?? ''],
  );
  const armatures = useAnswer<ArmatureDescription[]>(route || undefined, version);
  const keysOf = (key: string): string[] => Object.keys(Object(valueAt(shown, [key])));

  if (node.type === 'choice')
    return node.options.map((value) => [String(value), node.labels?.[value] ?? inWords(value)]);
  switch (node.control) {
    case 'prize':
      return keysOf('prizes').map((id) => [id, titleAt(form, shown, ['prizes', id])]);
    case 'game':
      return games.flatMap(({ id, name }) => (keysOf('games').includes(id) ? [[id, name]] : []));
    case 'timeZone':
      return [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone) => [
        zone,
        zone.replaceAll('_', ' '),
      ]);
    case 'currency':
      return Intl.supportedValuesOf('currency').map((code) => [
        code,
        `${code}, ${displayName('currency', code)}`,
      ]);
    case 'animation': {
      const own = armatures?.find(({ name }) => name === armature) ?? armatures?.[0];
      return own?.animations.map((name) => [name, name]) ?? [];
    }
    default:
      return undefined;
  }
}
