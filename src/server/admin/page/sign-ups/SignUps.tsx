import type { ReactNode } from 'react';
import type { SignUpSummary, StoredSignUp } from '../../../reports/sign-ups.ts';
import { ExportButton } from '../ExportButton.tsx';
import { count } from '../formats.ts';
import { useLive, useSession } from '../session.ts';
import { Webhooks } from './Webhooks.tsx';

export function SignUpRows({ entries }: { entries: StoredSignUp[] }): ReactNode {
  const { formats } = useSession();
  return (
    <ul className="rows">
      {entries.map(({ player, at, email, name, phone, consent, consentText, language }) => (
        <li key={`${player} ${at}`} className="wrapping">
          <div className="grow">
            <bdi className="strong">{email}</bdi>
            <p className="quiet">
              {formats.moment(at)}
              {[name, phone].map(
                (text, index) =>
                  text && (
                    <span key={index}>
                      {' '}
                      · <bdi>{text}</bdi>
                    </span>
                  ),
              )}
            </p>
          </div>
          <span className={`pill ${consent ? 'good' : ''}`} title={`${consentText} (${language})`}>
            {consent ? 'Agreed to marketing' : 'No marketing'}
          </span>
        </li>
      ))}
    </ul>
  );
}

export function SignUps(): ReactNode {
  const { data } = useLive<SignUpSummary>(useSession(), 'sign-ups');
  if (!data) return null;
  const { asked, total, consenting, latest } = data;
  return (
    <>
      <Webhooks />
      <section className="card">
        <div className="heading wrapping">
          <div>
            <h2>Sign-ups</h2>
            {total > 0 && (
              <p className="quiet">
                {count(total)} in all, of which {count(consenting)} agreed to marketing.
                {total > latest.length && ` These are the latest ${latest.length}.`}
              </p>
            )}
          </div>
          {total > 0 && <ExportButton name="sign-ups" />}
        </div>
        {total === 0 && (
          <p className="empty">
            {asked
              ? 'Nobody has signed up yet.'
              : 'This campaign has no form. "signUp" in campaign.json adds one.'}
          </p>
        )}
        <SignUpRows entries={latest} />
      </section>
    </>
  );
}
