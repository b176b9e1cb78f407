import { useRef, useState, type ReactNode } from 'react';
import { parseShop } from '../../../../commands/products/addresses.ts';
import type { ProductImport } from '../../protocol.ts';
import { importProducts, productsIn, tickProduct, type Export } from '../changes/products.ts';
import { setShop, shopOf } from '../changes/shop-address.ts';
import { ask, upload } from '../client.ts';
import { useEditing, useStores, useValue, useView } from '../context.ts';
import { Drop } from '../fields/Drop.tsx';
import { Fields } from '../fields/Field.tsx';
import { Fold } from '../fields/Fold.tsx';
import { Typed } from '../fields/Typed.tsx';
import { Icon } from '../Icon.tsx';
import type { ExportRequest } from '../view.ts';
import { Card } from './Card.tsx';
import { ChoiceQuestion, ColumnsQuestion } from './ExportQuestion.tsx';

const MOST_SHOWN = 60;

/** Each product of the export. Those that the campaign has are ticked. */
function Picker({ read }: { read: Export }): ReactNode {
  const { editing } = useStores();
  const [search, setSearch] = useState('');
  const taken = productsIn(useEditing(({ shown }) => shown)).map(({ id }) => id);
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
        {found.slice(0, MOST_SHOWN).map(({ id, name, product, fault }) => (
          <label key={id}>
            <span className="grow">
              {name || id} {fault && <span className="quiet">({fault})</span>}
            </span>
            <input
              className="toggle"
              type="checkbox"
              checked={taken.includes(id)}
              disabled={!product && !taken.includes(id)}
              onChange={() => tickProduct(editing, read, id)}
            />
          </label>
        ))}
      </div>
      {found.length > MOST_SHOWN && <p className="quiet">Search to see the others.</p>}
    </Fold>
  );
}

/** `onNeeded` takes the address in place of the campaign, for an export that is waiting for it. */
function ShopAddress({ onNeeded }: { onNeeded?(shop: string): void }): ReactNode {
  const { shown, change } = useEditing((state) => state);
  const [mistyped, setMistyped] = useState<string>();

  function save(typed: string): void {
    let shop: string;
    try {
      shop = parseShop(typed).href;
    } catch {
      return setMistyped(typed);
    }
    setMistyped(undefined);
    if (onNeeded) onNeeded(shop);
    else void change(setShop(shown, shop));
  }

  return (
    <div className="row">
      <label htmlFor="shop">Your shop’s address</label>
      <div className="joined">
        <Typed
          id="shop"
          name="shop"
          path={['products']}
          text={shopOf(shown) ?? ''}
          placeholder="shop.example.com"
          spellCheck={false}
          autoFocus={Boolean(onNeeded)}
          onSave={save}
        />
        {/* Leaving the box is what starts the import. */}
        {onNeeded && <button className="button primary">Import</button>}
      </div>
      <div className="notes">
        <p className={onNeeded ? 'notice warn' : 'quiet'}>
          {onNeeded
            ? 'The file does not say where these products are sold.'
            : 'The links of your products and vouchers follow it.'}
        </p>
        {mistyped !== undefined && (
          <p className="notice bad" role="alert">
            “{mistyped}” is not a shop’s address. Type the one that your customers use.
          </p>
        )}
      </div>
    </div>
  );
}

function Importer(): ReactNode {
  const { editing, view } = useStores();
  const last = useView((state) => state.productExport);
  const [failure, setFailure] = useState('');
  const [isBusy, setBusy] = useState(false);
  const latest = useRef<ExportRequest>(undefined);

  async function run(request: ExportRequest): Promise<void> {
    const { file, answers, taken, shop = shopOf(editing.getState().shown) ?? '' } = request;
    latest.current = request;
    setFailure('');
    setBusy(true);
    const read = async (): Promise<void> => {
      const result = await upload<ProductImport>(ask('products', { shop, with: answers }), [file]);
      // A large file may be answered after one that was dropped later.
      if (latest.current !== request) return;
      if (result.kind !== 'read') return view.setState({ productExport: { ...request, result } });
      await importProducts(editing, result, taken);
      const ids = result.products.map(({ id }) => id);
      view.setState({ productExport: { file, answers, taken: ids, result } });
    };
    await editing
      .getState()
      .during(read)
      .catch((cause: Error) => latest.current === request && setFailure(cause.message));
    if (latest.current === request) setBusy(false);
  }

  function answer(more: string): void {
    if (last) void run({ ...last, answers: [last.answers, more].filter(Boolean).join('&') });
  }

  const isHeld = useEditing(({ held }) => held.some(({ path }) => path.join() === 'products'));
  const currency = String(useValue(['currency']) ?? 'USD');
  const result = last?.result;
  const needsShop = last && result?.kind === 'needs-shop';
  const [summary, ...details] = result?.kind === 'read' ? result.report.split('\n') : [];
  const warning = details.find((line) => line.startsWith('Warning: '));
  return (
    <Card title="From your shop">
      <Drop
        name="products"
        aria-label="A product export"
        onFiles={([file]) => run({ file: file as File, answers: '' })}
      >
        <Icon name="upload" />
        <b>{last?.file.name ?? 'Drop your product export'}</b>
        <span className="quiet">
          {isBusy ? 'Reading…' : 'Any CSV or .xlsx, or a Google Merchant feed'}
        </span>
      </Drop>
      {result?.kind === 'needs-columns' && (
        <ColumnsQuestion
          key={JSON.stringify(result)}
          asked={result}
          isBusy={isBusy}
          onAnswer={answer}
        />
      )}
      {result?.kind === 'needs-answer' && (
        <ChoiceQuestion asked={result} isBusy={isBusy} onAnswer={answer} />
      )}
      {failure && (
        <p className="notice bad lines" role="alert">
          {failure}
        </p>
      )}
      {last?.answers && (
        <button
          className="link put-back"
          disabled={isBusy}
          onClick={() => run({ ...last, answers: '' })}
        >
          Change my answers about this file
        </button>
      )}
      <ShopAddress
        key={String(Boolean(needsShop))}
        onNeeded={needsShop ? (shop) => void run({ ...last, shop }) : undefined}
      />
      {result?.kind === 'read' && (
        <>
          <div className={`notice ${isHeld ? 'warn' : 'good'}`} role="status">
            <b>{summary?.replace(/:$/, '.')}</b>{' '}
            {isHeld
              ? 'They are saved once the faults below are fixed.'
              : `Prices show in ${currency}. If your shop’s are not, change the currency below.`}
          </div>
          {warning && <p className="notice warn">{warning}</p>}
          <Fold title="What was taken and left out" paths={[]}>
            <p className="quiet lines">{details.join('\n')}</p>
          </Fold>
          <Picker read={result} />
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
