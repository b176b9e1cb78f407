import { useState, type ReactNode } from 'react';
import type { Product } from '../../campaign/campaign.ts';
import { formatPrice } from '../../campaign/format.ts';
import { Fit } from '../../text/Fit.tsx';
import { Icon } from '../parts/Icon.tsx';
import { IconButton } from '../parts/IconButton.tsx';
import { Picture } from '../parts/Picture.tsx';

import { useServices, useWording } from '../services.ts';

function ProductCard({ product }: { product: Product }): ReactNode {
  const { campaign, shop } = useServices();
  const { t, text, language } = useWording();
  const price = (amount: number): string => formatPrice(amount, campaign.currency, language);
  const name = text(product.name);
  const [isAdding, setAdding] = useState(false);
  function add(): void {
    setAdding(true);
    void shop.addToCart(product).finally(() => setAdding(false));
  }
  return (
    <li className="product">
      <button
        className="product-link"
        data-testid="product"
        onClick={() => void shop.openProduct(product)}
      >
        <span className="product-image">
          <Picture name={product.image} fallback={<Icon name="bag" />} />
        </span>
        <span className="product-name">
          <Fit lines={3}>{name}</Fit>
        </span>
      </button>
      <div className="product-buy" aria-busy={isAdding}>
        <p>
          <b>{price(product.price)}</b>{' '}
          {product.formerPrice !== undefined && (
            <s>
              <span className="unseen">{`${t('formerPrice')} `}</span>
              <span>{price(product.formerPrice)}</span>
            </s>
          )}
        </p>
        <IconButton
          icon="cart"
          label={t('addToCart', { product: name })}
          testId="add-to-cart"
          onClick={add}
        />
      </div>
    </li>
  );
}

/** The campaign's products, below the result. */
export function Products(): ReactNode {
  const { products } = useServices().campaign;
  const { t } = useWording();
  if (products.length === 0) return null;
  return (
    <section className="products">
      <h2>{t('products')}</h2>

      <ul>
        {products.map((product) => (
          <ProductCard key={product.id} product={product} />
        ))}
      </ul>
    </section>
  );
}
