/** Whom a shop's token names. It is not checked, and only tells one customer's data from another's. */
export function customerOf(token: string | undefined): string | undefined {
  try {
    const claims = (token?.split('.')[1] ?? '').replace(/-/g, '+').replace(/_/g, '/');
    return String(JSON.parse(atob(claims)).sub);
  } catch {
    return undefined;
  }
}
