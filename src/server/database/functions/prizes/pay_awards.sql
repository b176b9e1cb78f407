-- The one place where prizes are paid. Each award gets the first of its offers that can be paid: as
-- a voucher, or as a claim if a guest must log in for it. The caller holds the players, and sends
-- at most one award for each, or with p_by_address for each address. Both results are in that order:
--
--   outcomes     'won', 'log-in', 'score' (no offers), 'cap', 'stock', 'blocked' or 'paused'
--   passed_over  null, or why each better prize was not paid, as { prize: reason }
CREATE OR REPLACE FUNCTION pay_awards(
  p_due award[], p_by_address boolean, OUT outcomes text[], OUT passed_over jsonb[]
) LANGUAGE plpgsql AS $$
DECLARE
  own_shard integer := 1 + pg_backend_pid() % 7;
  off text[] := ARRAY(SELECT target FROM switches WHERE kind = 'off');
  is_posted boolean := is_heard('webhook');
  -- What an award ends as if none of its offers is paid.
  misses text[] := array_fill('score'::text, ARRAY[cardinality(p_due)]);
  bid record;
  payable integer;
  taken text[];
  reason jsonb;
  nth integer;
BEGIN
  outcomes := stopped(ARRAY(SELECT player FROM unnest(p_due)));
  passed_over := array_fill(NULL::jsonb, ARRAY[cardinality(p_due)]);
  -- Limited stock is paid only from shard 0, so by one call at a time. Once out, it holds nobody up.
  PERFORM FROM (
    SELECT DISTINCT offer->>'prize' AS prize, offer->'terms' AS terms, day
    FROM unnest(p_due), jsonb_array_elements(offers) AS offer OFFSET 0) AS offered
  WHERE stock_left(prize, terms, day) > 0;
  IF FOUND THEN own_shard := 0; END IF;
  PERFORM pg_advisory_xact_lock(2, own_shard);

  FOR place IN 0 .. (SELECT max(jsonb_array_length(offers)) FROM unnest(p_due)) - 1 LOOP
    EXIT WHEN array_position(outcomes, NULL) IS NULL;
    -- Those who want the same prize on the same terms are paid together.
    FOR bid IN
      SELECT offer->>'prize' AS prize, offer->'terms' AS terms, day, waits,
        (offer->'terms'->>'perPlayer')::bigint >
          (SELECT count(*) FROM vouchers WHERE player = due.player AND prize = offer->>'prize')
          + CASE WHEN waits THEN (
            SELECT count(*) FROM claims WHERE player = due.player AND prize = offer->>'prize') ELSE 0 END
          + CASE WHEN p_by_address THEN (
            SELECT count(*) FROM vouchers
            WHERE player = ANY (kin_of(due.player)) AND prize = offer->>'prize'
              AND NOT content ? 'withheld') ELSE 0 END AS has_room,
        array_agg(due.ordinality::integer) AS members
      FROM unnest(p_due) WITH ORDINALITY AS due, jsonb_array_element(offers, place) AS offer,
        LATERAL (SELECT player LIKE 'guest:%' AND offer->'terms' ? 'loginRequired') AS guest (waits)
      WHERE outcomes[due.ordinality] IS NULL AND offer IS NOT NULL
      GROUP BY 1, 2, 3, 4, 5
    LOOP
      payable := CASE WHEN bid.has_room AND bid.prize <> ALL (off)
        THEN least(cardinality(bid.members), stock_left(bid.prize, bid.terms, bid.day)) ELSE 0 END;
      taken := NULL;
      IF payable > 0 AND (bid.terms->'uniqueCodes')::boolean THEN
        IF bid.waits THEN
          SELECT count(*) INTO payable
          FROM (SELECT FROM codes WHERE prize = bid.prize AND NOT paid LIMIT 1) AS one;
        ELSE
          WITH used AS (
            UPDATE codes SET paid = true WHERE code = ANY (ARRAY(
              SELECT code FROM codes WHERE prize = bid.prize AND NOT paid
              ORDER BY id LIMIT payable FOR UPDATE SKIP LOCKED))
            RETURNING code)
          SELECT array_agg(code), count(*) INTO taken, payable FROM used;
        END IF;
      END IF;

      IF payable > 0 AND bid.waits THEN
        -- A claim takes no stock, so one unit is enough for all.
        payable := cardinality(bid.members);
        INSERT INTO claims (player, cause, prize, game, source, edition, prizes, content)
        SELECT player, cause, bid.prize, game, source, edition,
          ARRAY(SELECT jsonb_array_elements(offers)->>'prize'),
          (offers->place->'voucher') - ARRAY['code', 'url', 'expiresAt']
        FROM unnest(p_due) WITH ORDINALITY AS due WHERE due.ordinality = ANY (bid.members);
      ELSIF payable > 0 THEN
        WITH issued AS (
          INSERT INTO vouchers (player, cause, prize, game, source, day, unique_code, content)
          SELECT player, cause, bid.prize, game, source, bid.day, taken[turn],
            (offers->place->'voucher') || jsonb_strip_nulls(jsonb_build_object('code', taken[turn]))
          FROM unnest(p_due) WITH ORDINALITY AS due,
            array_position(bid.members, due.ordinality::integer) AS turn
          WHERE turn <= payable
          RETURNING player, content)
        INSERT INTO outbox (type, player, at, data)
        SELECT 'prize.won', player, (content->'wonAt')::bigint, jsonb_build_object(
          'email', (SELECT entry->'email' FROM sign_ups WHERE player = issued.player ORDER BY id LIMIT 1),
          'voucher', content)
        FROM issued WHERE is_posted;
        INSERT INTO paid_counts AS counts VALUES (bid.prize, bid.day, own_shard, payable)
        ON CONFLICT (prize, day, shard) DO UPDATE SET paid = counts.paid + payable;
      END IF;

      FOREACH nth IN ARRAY bid.members[:payable] LOOP
        outcomes[nth] := CASE WHEN bid.waits THEN 'log-in' ELSE 'won' END;
      END LOOP;
      CONTINUE WHEN payable = cardinality(bid.members);
      reason := jsonb_build_object(bid.prize,
        CASE WHEN bid.has_room THEN shortage_of(bid.prize, bid.terms, bid.day) ELSE 'cap' END);
      FOREACH nth IN ARRAY bid.members[payable + 1:] LOOP
        passed_over[nth] := coalesce(passed_over[nth], '{}') || reason;
        misses[nth] := CASE WHEN bid.has_room OR misses[nth] = 'stock' THEN 'stock' ELSE 'cap' END;
      END LOOP;
    END LOOP;
  END LOOP;
  outcomes := ARRAY(SELECT coalesce(outcome, miss) FROM unnest(outcomes, misses) AS pair (outcome, miss));
END $$;
