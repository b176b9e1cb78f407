/** What WordPress and WooCommerce put on a page. A theme or an optimiser may remove any of it. */
export interface Globals {
  woocommerce_params?: { wc_ajax_url?: string };
  wc_add_to_cart_params?: { wc_ajax_url?: string };
  jQuery?(element: Element): { trigger(type: string): void };
  wp?: { data?: { dispatch(store: string): { invalidateResolutionForStore(): void } | null } };
}

const SIGNS =
  'body.woocommerce-js,body.woocommerce-no-js,body.woocommerce-page,meta[name=generator][content^=WooCommerce]';

export const wooParams = (): Globals['woocommerce_params'] =>
  (window as Globals).woocommerce_params ?? (window as Globals).wc_add_to_cart_params;

export const isWooCommerce = (): boolean => !!(wooParams() ?? document.querySelector(SIGNS));
