-- An award is a prize that a cause has given to a player: a voucher, or a claim until a log-in.

-- What a cause has earned. `offers` are the prizes to try, best first, with their terms and vouchers.
CREATE TYPE award AS (
  player text, cause text, day text, game text, source text, edition text, offers jsonb
);

-- The game and the source are for the funnel, and null where the cause has none.
ALTER TABLE vouchers RENAME run TO cause;
ALTER TABLE vouchers ADD game text COLLATE "C", ADD source text COLLATE "C";
UPDATE vouchers SET game = editions.game, source = runs.source
FROM runs JOIN editions ON editions.id = edition
WHERE runs.player = vouchers.player AND key = cause;

-- `prizes` are those to try at the log-in, best first. The edition has the terms of any that has left
-- the campaign by then.
ALTER TABLE claims RENAME run TO cause;
ALTER TABLE claims ADD prize text, ADD game text COLLATE "C", ADD source text COLLATE "C",
  ADD edition text, ADD prizes text[];
UPDATE claims SET prize = content->>'prize', prizes = ARRAY[content->>'prize'];
UPDATE claims SET game = editions.game, source = runs.source, edition = runs.edition, prizes = CASE
  WHEN drawn IS NOT NULL
    THEN array_remove(ARRAY[drawn, nullif(editions.content::json->'draw'->>'consolation', drawn)], NULL)
  ELSE ARRAY(
    SELECT tier->>'prize'
    FROM json_array_elements(editions.content::json->'tiers') WITH ORDINALITY AS tiers (tier, place)
    WHERE (tier->>'score')::numeric <= score ORDER BY place DESC) END
FROM runs JOIN editions ON editions.id = runs.edition
WHERE runs.player = claims.player AND key = cause;
ALTER TABLE claims ALTER prize SET NOT NULL, ALTER prizes SET NOT NULL;

CREATE VIEW awards AS
SELECT player, cause, prize, game, source, 'issued' AS state FROM vouchers
UNION ALL
SELECT player, cause, prize, game, source, 'claimed' FROM claims;

-- Why the latest finish of an unfinished run was refused, and why a finished one missed a better prize.
ALTER TABLE runs ADD refused text, ADD passed_over jsonb;

-- Until when events are written for a channel. Each instance that delivers them keeps this ahead.
CREATE TABLE listeners (channel text PRIMARY KEY, until bigint NOT NULL);
INSERT INTO listeners SELECT 'webhook', clock_ms() + 3 * 86400000
FROM pg_trigger WHERE tgrelid = to_regclass('vouchers') AND tgname = 'post_wins';

DROP TRIGGER IF EXISTS post_wins ON vouchers;
DROP FUNCTION post_wins, set_posting, pay_prizes, pay_claim, less_kin_wins, finish_runs, hold_players;
