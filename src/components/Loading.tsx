import type { MouseEvent, ReactNode } from 'react';
import type { Campaign } from '../campaign/campaign.ts';
import { localize, type Translate } from '../campaign/language.ts';
import type { Failure } from '../store/state.ts';

export interface LoadingProps {
  /** `waiting` is before any script has run. It offers Retry by itself if none ever does. */
  state: 'waiting' | 'loading' | 'failed';
  logoUrl: string;
  brand: Campaign['brand'];
  language: string;
  title: string;
  /** The best prize, so that the offer can be read at the first paint. */
  prize: string;
  progress: number;
  failure: Failure | null;
  t: Translate;
}

/** The branded loader and its error. The build also renders it into the HTML, to paint before any JS. */
export function Loading({
  state,
  logoUrl,
  brand,
  language,
  title,
  prize,
  progress,
  failure,
  t,
}: LoadingProps): ReactNode {
  function retry(event: MouseEvent): void {
    event.preventDefault();
    failure?.retry();
  }
  const name = localize(brand.name, language);
  return (
    <div className="loading" data-state={state}>
      <section className="loading-content" aria-label={t('loading')}>
        <img className="loading-logo" src={logoUrl} alt={brand.showName ? '' : name} />
        <p className="loading-brand" hidden={!brand.showName}>
          {name}
        </p>
        <h1 className="loading-title">{title}</h1>
        <p className="loading-offer" hidden={!prize}>
          <span className="loading-label">{t('bestPrize')}</span>{' '}
          <b className="loading-prize">{prize}</b>
        </p>
        <div
          className="loading-bar"
          role="progressbar"
          aria-label={t('loading')}
          aria-valuenow={Math.round(progress * 100)}
        >
          <div className="loading-fill" style={{ transform: `scaleX(${progress})` }} />
        </div>
        <div className="loading-failure" role="alert">
          <p className="loading-message">{t(failure?.reason ?? 'loadFailed')}</p>
          {import.meta.env?.DEV && <code>{failure?.detail}</code>}
          {/* A link to the page itself works with no script at all. */}
          <a className="loading-retry" data-testid="retry" href="" onClick={retry}>
            {t('retry')}
          </a>
        </div>
      </section>
    </div>
  );
}
