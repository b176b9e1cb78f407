import './poster.css';
import { useCallback, type ReactNode } from 'react';
import { hasPictureMenu, isWebview } from '../../host/webview.ts';
import { drawPoster } from '../../sharing/poster.ts';
import { useAnswer } from '../parts/use-answer.ts';
import { useArcade, useHostSupport, useKind, useServices, useWording } from '../services.ts';

/** The score poster. It is an image with a data URL, which a host or a long press can save. */
export function Poster(): ReactNode {
  const { campaign, assets, shop } = useServices();
  const { t, text, number } = useWording();
  const game = useArcade((state) => state.game);
  const score = useArcade((state) => state.score);
  const { hasScore, invite } = useKind();
  const prize = useArcade(({ reward }) =>
    reward.kind === 'settled' ? text(reward.voucher?.value) : '',
  );
  const gameName = t(`${game}.name`);
  const feat = hasScore ? number(score) : prize;
  const caption = feat ? `${gameName} · ${t('posterScore')}` : gameName;
  const headline = feat || (invite ? t(invite) : '');
  const hostSaves = useHostSupport('savePoster');
  const name = `${campaign.id}.jpg`;
  const answer = useAnswer(
    useCallback(async () => {
      const words = {
        brand: text(campaign.brand.name),
        title: text(campaign.title),
        caption,
        score: headline,
        call: t('posterCall'),
      };
      return drawPoster({ campaign, assets, words, url: shop.shareUrl() });
    }, [campaign, assets, shop, t, text, caption, headline]),
  );
  if (answer.kind !== 'done') {
    return <p className="empty">{t(answer.kind === 'failed' ? 'crashed' : 'loading')}</p>;
  }
  return (
    <div className="poster">
      <img
        className="selectable"
        data-testid="poster-image"
        src={answer.value}
        alt={t('shareText', { score, title: text(campaign.title) })}
      />
      <div>
        {hasPictureMenu(window) ? (
          <p>{t('posterHint')}</p>
        ) : (
          !hostSaves && <p>{t('posterScreenshot')}</p>
        )}
        {hostSaves && (
          <button
            className="button primary"
            onClick={() => void shop.savePoster(answer.value, name)}
          >
            {t('save')}
          </button>
        )}
        {!hostSaves && !isWebview(window) && (
          <a className="button primary" href={answer.value} download={name}>
            {t('save')}
          </a>
        )}
      </div>
    </div>
  );
}
