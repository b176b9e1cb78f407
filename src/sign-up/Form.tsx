import './style.css';
import { useLayoutEffect, type ReactNode } from 'react';
import type { SignUpSettings } from '../campaign/campaign.ts';
import { Dialog } from '../components/parts/Dialog.tsx';
import { Icon } from '../components/parts/Icon.tsx';
import { IconButton } from '../components/parts/IconButton.tsx';
import { LinkedText } from '../components/parts/LinkedText.tsx';
import { useArcade, useServices, useWording } from '../components/services.ts';
import { Gift } from '../components/shop/Gift.tsx';
import type { OpenSaved } from '../storage/saved.ts';
import { Fit } from '../text/Fit.tsx';
import { fieldsAsked, isRequired } from './entry.ts';
import { Input } from './Input.tsx';
import { Sheet } from './Sheet.tsx';
import { useSignUp } from './use-sign-up.ts';

export interface FormProps {
  openSaved: OpenSaved;
}

export function Form({ openSaved }: FormProps): ReactNode {
  const { campaign, store } = useServices();
  const { t, text } = useWording();
  const settings = campaign.signUp as SignUpSettings;
  const { draft, faults, failure, isSending, consentText, recheck, submit } = useSignUp(
    settings,
    openSaved,
  );
  const prize = useArcade(({ status }) => status?.wallet.find(({ code }) => !code)?.value);
  const isForPlay = settings.before === 'play';
  const title = t(isForPlay ? 'signUp.playTitle' : 'youWon');
  const close = (): void => store.setState({ panel: null });
  useLayoutEffect(() => {
    const shown = document.querySelector('.sign-up-field :focus[aria-invalid=true]')?.parentElement;
    (shown ?? document.querySelector('.sign-up-failure'))?.scrollIntoView({ block: 'nearest' });
  }, [faults.length, failure]);

  return (
    <Sheet>
      <Dialog className="sign-up" label={title} onClose={close}>
        <form
          className="card sign-up-card"
          data-testid="sign-up"
          data-wrong={faults.length > 0 || !!failure}
          method="post"
          noValidate
          onInput={({ currentTarget }) => recheck(currentTarget)}
          onSubmit={(event) => {
            event.preventDefault();
            void submit(event.currentTarget);
          }}
        >
          <header className="sign-up-head">
            <Gift />
            <h1>
              {prize && <small>{title}</small>}
              <Fit lines={2.2}>{prize ? text(prize) : title}</Fit>
            </h1>
            <IconButton icon="close" label={t('close')} testId="close" onClick={close} />
          </header>
          <div className="scroller sign-up-body">
            <p className="sign-up-lead">{t(isForPlay ? 'signUp.playLead' : 'signUp.prizeLead')}</p>
            <div className="sign-up-fields">
              {fieldsAsked(settings).map((field) => (
                <Input
                  key={field}
                  field={field}
                  required={isRequired(settings, field)}
                  draft={draft[field]}
                  isWrong={faults.includes(field)}
                />
              ))}
            </div>
            <label className="sign-up-consent">
              <input
                type="checkbox"
                name="consent"
                defaultChecked={draft.consent}
                autoComplete="off"
                data-testid="consent"
              />
              <Icon name="check" />
              <span>{consentText}</span>
            </label>
            {settings.note && (
              <div className="sign-up-note">
                <LinkedText paragraph={text(settings.note)} />
              </div>
            )}
            {failure && (
              <p className="sign-up-fault sign-up-failure" role="alert">
                {t(failure)}
              </p>
            )}
          </div>
          <button
            className="button primary large"
            type="submit"
            data-testid="sign-up-send"
            aria-busy={isSending}
            // The field keeps the focus, so that no closing keyboard moves the button mid-tap.
            onMouseDown={(event) => event.preventDefault()}
          >
            <span>{t(isForPlay ? 'signUp.play' : 'signUp.reveal')}</span>
          </button>
        </form>
      </Dialog>
    </Sheet>
  );
}
