/** Only a paid order counts. Of two reports that cannot be told apart by time, the later here wins. */
export const ORDER_STATES = ['unpaid', 'paid', 'refunded', 'cancelled', 'test'] as const;
export type OrderState = (typeof ORDER_STATES)[number];

/** What an order comes to. An `early` one was placed before any of its vouchers was there to use. */
export const SALE_STATES = [...ORDER_STATES, 'early'] as const;
export type SaleState = (typeof SALE_STATES)[number];

export interface Money {
  amount: string;
  /** Absent if it is the order's. */
  currency?: string;
}

export interface CodeUse {
  code: string;
  /** What this code took off. */
  discount?: string;
}

/** What a webhook, a post or an export says of an order. What it leaves out stays as it was. */
export interface OrderNews<Code = CodeUse> {
  /** Only an export may lack it. */
  id?: string;
  /** What the shop shows in place of the id, without its #. */
  number?: string;
  /** When it was placed. */
  at?: number;
  updatedAt?: number;
  state?: OrderState;
  /** The shop counts its codes as used. Those of a paid or refunded order always are. */
  spent?: boolean;
  /** It is back from the bin, so its deletions until now are void. */
  restored?: boolean;
  currency?: string;
  /** What the customer was charged, before refunds. */
  total?: string;
  /** The same in the customer's own currency, in which refunds may be stated. */
  charged?: Money;
  /** What the customer has yet to pay of the total. */
  outstanding?: string;
  /** At least this much of the total has gone back. */
  refunded?: string;
  /** By their ids, for a platform that tells of each refund apart. */
  refunds?: Record<string, Money>;
  codes?: Code[];
  /** What all codes took off. It is used if they do not say so themselves. */
  discount?: string;
}

/** One of the campaign's codes. */
export interface Voucher {
  code: string;
  prize: string;
  shared?: true;
  /** Where it was won. Not known for a shared code, or once its winner is erased. */
  game?: string;
  source?: string;
  /** When it was won, or for a shared code, when the campaign began. */
  from?: number;
}

export type VoucherUse = Voucher & Required<CodeUse>;

/** How and when news came. */
export interface Arrival {
  /** The platform whose webhook it came by. */
  shop?: string;
  /** The import that it came by. */
  import?: number;
  seenAt: number;
}

/** News as it is stored: with the campaign's codes and no others. */
export type Report = OrderNews<VoucherUse> & Arrival;

/** What all reports of an order come to, if it has one of the campaign's codes. */
export interface Sale {
  at: number;
  state: SaleState;
  spent: boolean;
  currency: string;
  /** In millionths. The revenue is the total, less refunds and less what is outstanding. */
  total: bigint;
  outstanding: bigint;
  revenue: bigint;
  vouchers: VoucherUse[];
}
