/** What WooCommerce's feed plug-ins put before the id of a product or a variation. */
const WOOCOMMERCE_ID = /^(?:gla|woocommerce_gpf|wc_post_id)_(\d+)$/i;
const SHOPIFY_PAGE =
  /^([^?#]*?)(?:collections\/[^/]+\/)?products\/[^/?#]+\/?\?(?:[^#]*&)?variant=(\d+)(?:[&#]|$)/;
const SHOPIFY_PICTURE = /\/\/cdn\.shopify\.com\/|\/cdn\/shop\//;

/** The link that adds a feed's item to the cart, if the item shows which platform wrote it. */
export function feedCartLink(item: Record<'id' | 'link' | 'image', string>): string | undefined {
  const { id, link, image } = item;
  const [, root, variant] = SHOPIFY_PAGE.exec(link) ?? [];
  // Other platforms have such addresses too, but not Shopify's cart.
  if (variant && (/^shopify_/i.test(id) || SHOPIFY_PICTURE.test(image))) {
    return `${root}cart/add?id=${variant}`;
  }
  // A bare number may be a SKU.
  const post = WOOCOMMERCE_ID.exec(id)?.[1];
  if (!post || !link) return undefined;
  // On the product's page, whose link names a variation's attributes.
  const page = link.replace(/#.*/, '');
  return `${page}${page.includes('?') ? '&' : '?'}add-to-cart=${post}`;
}
