/** The share of runs for which each tier is the best that they reach. */
export function sharesOf(scores: number[], tiers: number[]): number[] {
  return tiers.map((least, at) => {
    // Tiers that are out of order, or have one score, still share each run out once.
    const next = Math.min(...tiers.filter((other, place) => (other - least || place - at) > 0));
    return scores.filter((score) => score >= least && score < next).length / (scores.length || 1);
  });
}

/** A round step that cuts a range into at most `count` parts. */
export function roundStep(range: number, count: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(range / count)));
  return (
    [1, 2, 2.5, 5, 10]
      .map((each) => each * power)
      .find((step) => Number.isInteger(step) && step * count >= range) ?? power
  );
}
