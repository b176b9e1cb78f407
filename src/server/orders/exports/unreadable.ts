/** An order that cannot be read. The others still can. */
export class Unreadable extends Error {
  constructor(
    reason: string,
    readonly cell: string,
  ) {
    super(reason);
  }
}
