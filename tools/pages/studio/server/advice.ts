import type { Problem } from '../../../../src/check/problem.ts';

/** A problem as the forms tell it: at the field that fixes it, and in words that need no JSON. */
export function forForms(problem: Problem): Problem {
  const { message = problem.message, path = problem.path } = problem.studio ?? {};
  return { ...problem, message, path };
}
