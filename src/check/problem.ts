/** The keys that lead to a value, such as `['games', 'runner', 'tiers', 0]`. */
export type KeyPath = readonly (string | number)[];

/** An error stops dev and the build. A warning is only printed. */
export interface Problem {
  severity: 'error' | 'warning';
  path: KeyPath;
  /** The cause, then the likely fix. */
  message: string;
  line?: number;
  /** For programs, which must not depend on the wording. Only problems that one asks for have it. */
  code?: 'unknown-key' | 'missing-key' | 'doubtful-encoding';
  studio?: Advice;
}

/** How the studio puts a problem to someone who has forms, and no JSON. */
export interface Advice {
  message?: string;
  /** The field that fixes it. */
  path?: KeyPath;
  /** A button that fixes it. A change with no value removes its key. */
  remedy?: { label: string; changes: { path: KeyPath; value?: unknown }[] };
  /** The words to note as kept, if the marketer says that they are right. */
  keep?: string[];
  /** The file in public/ that can be left out of the site. */
  file?: string;
  /** It is only a warning so that older campaigns still build. The studio saves no new one. */
  isRefused?: boolean;
}

export function advise(problem: Problem, studio: Advice): Problem {
  return { ...problem, studio };
}

export function error(path: KeyPath, message: string): Problem {
  return { severity: 'error', path, message };
}

export function warning(path: KeyPath, message: string): Problem {
  return { severity: 'warning', path, message };
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

/** A value as it is written in JSON, cut to a length that suits a message. */
export function quote(value: unknown): string {
  const json = JSON.stringify(value) ?? 'nothing';
  return json.length > 100 ? `${json.slice(0, 99)}…` : json;
}

/** A line for each problem, in the form that terminals and editors turn into a link. */
export function formatProblems(file: string, problems: readonly Problem[]): string {
  return problems
    .map(({ severity, path, message, line }) => {
      const keys = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
      const place = line ? `${file}:${line}` : file;
      return [place, severity, keys.replace(/^\./, ''), message].filter(Boolean).join(': ');
    })
    .join('\n');
}
