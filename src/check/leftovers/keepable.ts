import { advise, type Problem } from '../problem.ts';

/** A warning about words that may well be the shop's own choice. It ends once they are kept. */
export function keepable(problem: Problem, keep: string[]): Problem {
  const message = `${problem.message} If it is right, press Keep in the studio.`;
  return advise({ ...problem, message }, { message: problem.message, keep });
}
