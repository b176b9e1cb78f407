-- The one place where prizes are paid. Each award gets the first of its offers that can be paid: as
-- a voucher, or as a claim if a guest must log in for it. The caller holds the players, and sends
-- at most one award for each, or with p_by_address for each address. The results are in that order:
--
--   players      whose they are
--   outcomes     'won', 'log-in', 'score' (no offers), 'cap', 'stock', 'blocked' or 'paused'
--   passed_over  null, or why each better prize was not paid, as { prize: reason }
CREATE OR REPLACE FUNCTION pay_awards(
  p_due award[], p_by_address boolean, OUT players text[], OUT outcomes text[], OUT passed_over jsonb[]
) LANGUAGE plpgsql AS $$
DECLARE
  own_shard integer := 1 + pg_backend_pid() % 7;
  off text[] := ARRAY(SELECT target FROM switches WHERE kind = 'off');
  -- What an award ends as if none of its offers is paid.
  misses text[] := array_fill('score'::text, ARRAY[cardinality(p_due)]);
  places integer;
  bid record;
  payable integer;
  taken text[];
  reason jsonb;
  nth integer;
BEGIN
  SELECT array_agg(player), max(jsonb_array_length(offers)) INTO players, places FROM unnest(p_due);
  outcomes := stopped(players, p_by_address);
  passed_over := array_fill(NULL::jsonb, ARRAY[cardinality(p_due)]);
  -- Limited stock is paid only from shard 0, so by one call at a time. Once out, it holds nobody up.
  PERFORM FROM (
    SELECT DISTINCT offer->>'prize' AS prize, offer->'terms' AS terms, day
    FROM unnest(p_due), jsonb_array_elements(offers) AS offer
    WHERE offer->'terms' ?| ARRAY['stock', 'dailyStock'] OFFSET 0) AS offered
  WHERE stock_left(prize, terms, day) > 0;
  IF FOUND THEN own_shard := 0; END IF;
  PERFORM pg_advisory_xact_lock(2, own_shard);

  FOR place IN 0 .. places - 1 LOOP
    EXIT WHEN array_position(outcomes, NULL) IS NULL;
    -- Those who want the same prize on the same terms are paid together.
    FOR bid IN
      SELECT offer->>'prize' AS prize, offer->'terms' AS terms, day, waits,
        (offer->'terms'->>'perPlayer')::bigint >
          (SELECT count(*) FROM vouchers WHERE player = due.player AND prize = offer->>'prize')
          + CASE WHEN waits OR p_by_address
            THEN held_elsewhere(player, offer->>'prize', waits, p_by_address) ELSE 0 END AS has_room,
        array_agg(due.ordinality::integer) AS members, array_agg(p_due[due.ordinality]) AS awards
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
        FROM unnest(bid.awards);
      ELSIF payable > 0 THEN
        INSERT INTO vouchers (player, cause, prize, game, source, day, unique_code, content)
        SELECT player, cause, bid.prize, game, source, bid.day, code,
          (offers->place->'voucher') || jsonb_strip_nulls(jsonb_build_object('code', code))
        FROM ROWS FROM (unnest(bid.awards[:payable]), unnest(taken))
          AS won (player, cause, day, game, source, edition, offers, code);
        IF is_heard('webhook') THEN
          INSERT INTO outbox (type, player, at, data)
          SELECT 'prize.won', player, (content->'wonAt')::bigint, jsonb_build_object(
            'email', (SELECT entry->'email' FROM sign_ups WHERE player = won.player ORDER BY id LIMIT 1),
            'voucher', content)
          FROM unnest(bid.awards[:payable]) AS won JOIN vouchers USING (player, cause);
        END IF;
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
  FOR nth IN 1 .. cardinality(p_due) LOOP
    outcomes[nth] := coalesce(outcomes[nth], misses[nth]);
  END LOOP;
END $$;
