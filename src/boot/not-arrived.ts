/**
 * How Chrome and Firefox, Safari (also for a wrong type or origin) and Vite say that a script or its
 * styles did not arrive. Only the text tells that from an exception in the script.
 */
export const NOT_ARRIVED =
  /dynamically imported module|module script|JavaScript MIME type|script load denied|preload CSS/;

/** Whether an import failed for want of a file, and not because its code threw. */
export function hasNotArrived(error: unknown): boolean {
  return NOT_ARRIVED.test(String(error));
}
