import type { Problem } from '../../../../src/check/problem.ts';

/** A problem as the forms tell it: at the field that fixes it, and in words that need no JSON. */
export function forForms(problem: Problem): Problem {
  const plain = problem.code === 'missing-key' ? 'It is missing. Fill it in.' : problem.message;
  const { message = plain, path = problem.path } = problem.studio ?? {};
  return { ...problem, message, path };
}
