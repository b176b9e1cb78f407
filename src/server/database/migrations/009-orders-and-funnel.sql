-- Orders, and the funnel from a visit to an order. None of it is done while a run is finished.

-- So that an older instance adds nothing between here and the sums at the end.
SELECT close_gate();

-- The utm_source of the visit in which the run started. Null if the page did not say.
ALTER TABLE runs ADD source text COLLATE "C";

ALTER TABLE editions ADD game text COLLATE "C";
UPDATE editions SET game = content::json->>'game';
CREATE FUNCTION name_game() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.game := NEW.content::json->>'game';
  RETURN NEW;
END $$;
CREATE TRIGGER name_game BEFORE INSERT ON editions FOR EACH ROW EXECUTE FUNCTION name_game();

-- Anybody can make up a source, so only the first 500 get figures of their own.
CREATE TABLE sources (name text COLLATE "C" PRIMARY KEY);
INSERT INTO sources VALUES ('(none)');
CREATE FUNCTION known_source(p_name text) RETURNS text LANGUAGE plpgsql STRICT AS $$
BEGIN
  IF EXISTS (SELECT FROM sources WHERE name = p_name) THEN RETURN p_name; END IF;
  IF (SELECT count(*) FROM sources) > 500 THEN RETURN '(other)'; END IF;
  INSERT INTO sources VALUES (p_name) ON CONFLICT DO NOTHING;
  RETURN p_name;
END $$;

-- More kinds of running total: "by <day, game or source> <visits, players, signUps or wins>".
-- Their number is 0, and their prize is the day, game or source, or '' if that is not known.
CREATE FUNCTION count_step(p_step text, p_by text, p_name text, p_count bigint)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tallies AS own
  VALUES ('by ' || p_by || ' ' || p_step, 0, coalesce(p_name, ''), pg_backend_pid(), p_count)
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
END $$;

-- It gains p_source.
DROP FUNCTION start_run;
CREATE FUNCTION start_run(
  p_player text, p_day text, p_key text, p_edition text, p_seed bigint, p_now bigint,
  p_open boolean, p_per_day bigint, p_share_bonus bigint, p_source text DEFAULT NULL
) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  run runs;
  refusal text;
BEGIN
  PERFORM pass_gate(), pg_advisory_xact_lock(1, hashtext(p_player));
  SELECT * INTO run FROM runs WHERE player = p_player AND key = p_key;
  IF NOT FOUND THEN
    IF NOT p_open THEN RETURN NULL; END IF;
    refusal := CASE
      WHEN EXISTS (SELECT FROM switches WHERE kind = 'blocked' AND target = p_player) THEN 'blocked'
      WHEN EXISTS (SELECT FROM pauses WHERE ended_at IS NULL) THEN 'paused'
      WHEN EXISTS (SELECT FROM logins WHERE guest = p_player) THEN 'log-in' END;
    IF refusal IS NOT NULL THEN RETURN json_build_object('refused', refusal); END IF;
    INSERT INTO player_days AS today (player, day, plays) VALUES (p_player, p_day, 1)
    ON CONFLICT (player, day) DO UPDATE SET plays = today.plays + 1
    WHERE p_per_day IS NULL OR today.plays < p_per_day + least(today.shares, p_share_bonus);
    IF NOT FOUND THEN RETURN NULL; END IF;
    INSERT INTO runs (player, key, edition, seed, started_at, source)
    VALUES (p_player, p_key, p_edition, p_seed, p_now, known_source(p_source)) RETURNING * INTO run;
  END IF;
  RETURN json_build_object(
    'edition', run.edition, 'seed', run.seed, 'standing', standing(p_player, p_day));
END $$;

-- A player counts once for each game that they play, and once for each source that brings them.
CREATE FUNCTION tally_players() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT kind, 0, coalesce(name, ''), pg_backend_pid(), count(*)
  FROM added JOIN editions ON id = edition,
    LATERAL (VALUES
      ('by game players', game, EXISTS (
        SELECT FROM runs WHERE player = added.player AND key <> added.key
          AND (SELECT game FROM editions AS other WHERE id = runs.edition) = editions.game)),
      ('by source players', source, EXISTS (
        SELECT FROM runs WHERE player = added.player AND key <> added.key
          AND source IS NOT DISTINCT FROM added.source))
    ) AS counted (kind, name, is_known)
  WHERE NOT is_known GROUP BY 1, 3
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
  RETURN NULL;
END $$;
CREATE TRIGGER tally_players AFTER INSERT ON runs REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION tally_players();

-- The ids of the vouchers that are not yet counted by game and source. One that is committed after
-- a higher one leaves a gap here, and is found the next time.
CREATE TABLE uncounted_wins (ids int8multirange NOT NULL) WITH (fillfactor = 10);
INSERT INTO uncounted_wins VALUES ('{[1,)}');

-- Counts up to p_most of them, or all for null, and gives how many.
CREATE FUNCTION count_wins(p_most integer) RETURNS integer LANGUAGE plpgsql
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  due int8multirange;
  won record;
  total integer := 0;
BEGIN
  PERFORM pg_advisory_xact_lock(9, hashtext(current_schema()));
  SELECT ids INTO due FROM uncounted_wins;
  FOR won IN
    SELECT game, source, count(*), range_agg(int8range(page.id, page.id + 1)) AS ids
    FROM (
      SELECT found.* FROM unnest(due) AS gap, LATERAL (
        SELECT id, player, run FROM vouchers
        WHERE id >= lower(gap) AND id < coalesce(upper(gap), 9223372036854775807)
        ORDER BY id LIMIT p_most) AS found
      LIMIT p_most) AS page
    LEFT JOIN runs ON runs.player = page.player AND key = run
    LEFT JOIN editions ON editions.id = edition
    GROUP BY 1, 2
  LOOP
    PERFORM count_step('wins', 'game', won.game, won.count),
      count_step('wins', 'source', won.source, won.count);
    due := due - won.ids;
    total := total + won.count;
  END LOOP;
  UPDATE uncounted_wins SET ids = due WHERE total > 0;
  RETURN total;
END $$;

-- Orders are written by one transaction at a time, which holds the advisory lock 10.

CREATE TABLE orders (
  key bigint PRIMARY KEY,
  -- The shop's id, and what the shop shows for it. An export may have only the latter.
  id text COLLATE "C",
  label text COLLATE "C" NOT NULL,
  imports integer[] NOT NULL,
  -- { version, reports }: what each webhook, post and export has said of it.
  content jsonb NOT NULL
);
CREATE INDEX orders_by_id ON orders (id);
CREATE INDEX orders_by_label ON orders (label);

-- Each export that was uploaded.
CREATE TABLE order_imports (
  number integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL,
  at bigint NOT NULL,
  orders integer NOT NULL,
  -- 'partial' until all its orders are in, then 'done'. An undo goes through 'partial' to 'undone'.
  state text NOT NULL
);

-- When each platform last sent an order.
CREATE TABLE shop_contacts (shop text PRIMARY KEY, at bigint NOT NULL);

-- One of the campaign's codes on an order, with its share of the order's money.
CREATE TABLE redemptions (
  order_key bigint,
  place integer,
  label text NOT NULL,
  at bigint NOT NULL,
  day text NOT NULL,
  state text NOT NULL,
  code text COLLATE "C" NOT NULL,
  shared boolean NOT NULL,
  prize text NOT NULL,
  game text,
  source text,
  currency text NOT NULL,
  revenue numeric NOT NULL,
  discount numeric NOT NULL,
  -- An earlier paid order has the same unique code, so this is no further voucher.
  repeated boolean NOT NULL DEFAULT false,
  PRIMARY KEY (order_key, place)
);
CREATE INDEX redemptions_of_code ON redemptions (code) WHERE NOT shared;
CREATE INDEX latest_redemptions ON redemptions (at);

-- Running totals of the paid ones, by 'day', 'game', 'prize' and 'source'.
CREATE TABLE sales (
  by text COLLATE "C",
  name text COLLATE "C",
  currency text COLLATE "C",
  orders bigint NOT NULL,
  redeemed bigint NOT NULL,
  revenue numeric NOT NULL,
  discount numeric NOT NULL,
  PRIMARY KEY (by, name, currency)
) WITH (fillfactor = 50);

CREATE FUNCTION tally_sales() RETURNS trigger LANGUAGE plpgsql SET jit = off AS $$
DECLARE
  sign integer := TG_ARGV[0];
BEGIN
  INSERT INTO sales AS own
  SELECT by, coalesce(name, ''), currency, sign * count(*) FILTER (WHERE place = 0),
    sign * count(*) FILTER (WHERE NOT repeated), sign * sum(revenue), sign * sum(discount)
  FROM changed, LATERAL (
    VALUES ('day', day), ('game', game), ('prize', prize), ('source', source)) AS cut (by, name)
  WHERE state = 'paid' GROUP BY 1, 2, 3
  ON CONFLICT (by, name, currency) DO UPDATE
  SET orders = own.orders + excluded.orders, redeemed = own.redeemed + excluded.redeemed,
    revenue = own.revenue + excluded.revenue, discount = own.discount + excluded.discount;
  RETURN NULL;
END $$;
CREATE TRIGGER tally_added AFTER INSERT ON redemptions REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('1');
CREATE TRIGGER tally_deleted AFTER DELETE ON redemptions REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('-1');
CREATE TRIGGER tally_after AFTER UPDATE ON redemptions REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('1');
CREATE TRIGGER tally_before AFTER UPDATE ON redemptions REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('-1');

-- Replaces some orders and their redemptions, and marks their vouchers as used or not.
CREATE FUNCTION store_orders(p_keys bigint[], p_orders jsonb, p_redemptions jsonb)
RETURNS void LANGUAGE plpgsql
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  touched text[];
BEGIN
  DELETE FROM orders WHERE key = ANY (p_keys);
  INSERT INTO orders SELECT * FROM jsonb_populate_recordset(NULL::orders, p_orders);
  WITH gone AS (DELETE FROM redemptions WHERE order_key = ANY (p_keys) RETURNING code, shared)
  SELECT ARRAY(SELECT code FROM gone WHERE NOT shared) INTO touched;
  WITH added AS (
    INSERT INTO redemptions SELECT * FROM jsonb_populate_recordset(NULL::redemptions, p_redemptions)
    RETURNING code, shared)
  SELECT ARRAY(SELECT code FROM added WHERE NOT shared UNION SELECT unnest(touched)) INTO touched;

  UPDATE redemptions SET repeated = nth > 1
  FROM (
    SELECT order_key, place, repeated, row_number() OVER (PARTITION BY code ORDER BY at, label, order_key) AS nth
    FROM redemptions WHERE code = ANY (touched) AND NOT shared AND state = 'paid') AS uses
  WHERE uses.repeated <> (nth > 1)
    AND redemptions.order_key = uses.order_key AND redemptions.place = uses.place;
  -- A refund does not give the code back in the shop.
  UPDATE vouchers
  SET content = CASE WHEN content ? 'used' THEN content - 'used' ELSE content || '{"used": true}' END
  WHERE unique_code = ANY (touched) AND (content ? 'used') <> (
    SELECT count(*) > 0 FROM redemptions
    WHERE code = unique_code AND NOT shared AND state IN ('paid', 'refunded'));
END $$;

-- What came before has a game, but no source.
INSERT INTO tallies
SELECT 'by game players', 0, game, 0, count(DISTINCT player)
FROM runs JOIN editions ON id = edition GROUP BY 3;
INSERT INTO tallies
SELECT 'by source players', 0, '', 0, sum(count) FROM tallies WHERE kind = 'players' HAVING sum(count) > 0;
INSERT INTO tallies
SELECT 'by game wins', 0, coalesce(game, ''), 0, count(*)
FROM vouchers LEFT JOIN runs ON runs.player = vouchers.player AND key = run
LEFT JOIN editions ON editions.id = edition GROUP BY 3;
INSERT INTO tallies SELECT 'by source wins', 0, '', 0, count(*) FROM vouchers HAVING count(*) > 0;
UPDATE uncounted_wins SET ids = int8multirange(int8range((SELECT coalesce(max(id), 0) + 1 FROM vouchers), NULL));
INSERT INTO tallies
SELECT 'by ' || cut || ' signUps', 0, '', 0, count(*) FROM sign_ups, unnest(ARRAY['game', 'source']) AS cut GROUP BY 1;
-- The campaign's time zone is not known here, so their number is quarter hours since 1970.
INSERT INTO tallies SELECT 'by day signUps', at / 900000, '', 0, count(*) FROM sign_ups GROUP BY 2;
