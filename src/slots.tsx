import type { Slots } from './components/slot-props.ts';

/**
 * A fork's own components go here, so that no screen needs editing. See docs/guides/slots.md.
 * For example:
 *
 *     startTop: () => <p className="pill">Free delivery this week</p>,
 *     resultBottom: ({ voucher }) => voucher && <p>Your code also works in our stores.</p>,
 */
export const slots: Slots = {};
