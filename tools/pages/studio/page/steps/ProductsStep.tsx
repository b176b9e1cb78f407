import { useState, type ReactNode } from 'react';
import { valueAt } from '../../../../../src/check/json/values.ts';
import type { ProductImport } from '../../protocol.ts';
import { ask, upload } from '../client.ts';
import { useEditing, useStores } from '../context.ts';
import type { Change } from '../editing.ts';
import { Drop } from '../fields/Drop.tsx';
import { Fields } from '../fields/Field.tsx';
import { Fold } from '../fields/Fold.tsx';
import { Icon } from '../Icon.tsx';
import { Card } from './Card.tsx';

const MOST_SHOWN = 60;

type Read = ProductImport & { kind: 'read' };

/** The products, their currency, and a link for each prize that still leads to the demo shop. */
function changesFor({ products, currency, voucherUrl }: Read, json: unknown): Change[] {
  const links = Object.keys(Object(valueAt(json, ['prizes'])))
    .map((id) => ({ path: ['prizes', id, 'url'], value: voucherUrl }))
    .filter(({ path }) => String(valueAt(json, path)).startsWith('shop/'));
  const isOther = currency !== (valueAt(json, ['currency']) ?? 'USD');
  return [
    { path: ['products'], value: products },
    ...(isOther ? [{ path: ['currency'], value: currency }] : []),
    ...links,
  ];
}

function Picker({ read, onPick }: { read: Read; onPick(ids: string[]): void }): ReactNode {
  const [search, setSearch] = useState('');
  const taken = read.products.map(({ id }) => id);
  const found = read.listings.filter(({ id, name }) =>
    `${name} ${id}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <Fold title={`Choose among all ${read.listings.length}`} paths={[]}>
      <div className="row">
        <input
          type="search"
          aria-label="Search the export"
          placeholder="Search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <div className="picks">
        {found.slice(0, MOST_SHOWN).map(({ id, name }) => (
          <label key={id}>
            <span className="grow">{name || id}</span>
            <input
              className="toggle"
              type="checkbox"
              checked={taken.includes(id)}
              disabled={taken.length === 1 && taken[0] === id}
              onChange={({ target }) =>
                onPick(target.checked ? [...taken, id] : taken.filter((each) => each !== id))
              }
            />
          </label>
        ))}
      </div>
      {found.length > MOST_SHOWN && <p className="quiet">Search to see the others.</p>}
    </Fold>
  );
}

function Importer(): ReactNode {
  const { editing } = useStores();
  const [last, setLast] = useState<{ file: File; shop: string; result: ProductImport }>();
  const [failure, setFailure] = useState('');

  async function run(file: File, shop: string, picks?: string[]): Promise<void> {
    setFailure('');
    try {
      const result = await upload<ProductImport>(ask('products', { shop }), [file], picks);
      const { change, shown } = editing.getState();
      if (result.kind === 'read') await change(changesFor(result, shown));
      setLast({ file, shop: result.kind === 'read' ? shop : '', result });
    } catch (cause) {
      setFailure((cause as Error).message);
    }
  }

  const isHeld = useEditing(({ held }) => held.some(({ path }) => path[0] === 'products'));
  const result = last?.result;
  const [summary, ...details] = result?.kind === 'read' ? result.report.split('\n') : [];
  return (
    <Card title="From your shop">
      <Drop
        name="products"
        aria-label="A product export"
        onFiles={([file]) => run(file as File, last?.shop ?? '')}
      >
        <Icon name="upload" />
        <b>{last?.file.name ?? 'Drop your product export'}</b>
        <span className="quiet">
          A CSV or .xlsx from Shopify or WooCommerce, or a Google Merchant feed
        </span>
      </Drop>
      {last && result?.kind === 'needs-shop' && (
        <form className="row" action={(data) => run(last.file, String(data.get('shop')))}>
          <label htmlFor="shop">Your shop’s address</label>
          <div className="joined">
            <input id="shop" name="shop" placeholder="shop.example.com" autoFocus required />
            <button className="button primary">Import</button>
          </div>
          <p className={result.message ? 'notice bad' : 'quiet'} role="status">
            {result.message ?? 'The file does not say where these products are sold.'}
          </p>
        </form>
      )}
      {failure && (
        <p className="notice bad lines" role="alert">
          {failure}
        </p>
      )}
      {last && result?.kind === 'read' && (
        <>
          <div className={`notice ${isHeld ? 'warn' : 'good'}`} role="status">
            <b>{summary?.replace(/:$/, '.')}</b>{' '}
            {isHeld
              ? 'They are saved once the faults below are mended.'
              : `Prices show in ${result.currency}. If your shop’s are not, change the currency below.`}
          </div>
          <Fold title="What was taken and left out" paths={[]}>
            <p className="quiet lines">{details.join('\n')}</p>
          </Fold>
          <Picker read={result} onPick={(ids) => void run(last.file, last.shop, ids)} />
        </>
      )}
    </Card>
  );
}

export function ProductsStep(): ReactNode {
  return (
    <>
      <Importer />
      <Card>
        <Fields path={[]} keys={['currency', 'products']} />
      </Card>
    </>
  );
}
