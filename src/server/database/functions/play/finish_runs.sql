-- Records each run and pays its award, once, and gives that result ever after, in the order asked.
-- It takes at most one run for each player.
-- The settings keep every plan on its index, also one made while the tables were empty.
CREATE OR REPLACE FUNCTION finish_runs(p_finishes jsonb, p_by_address boolean DEFAULT false)
RETURNS json LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off AS $$
DECLARE
  asked finish[] := ARRAY(SELECT jsonb_populate_recordset(NULL::finish, p_finishes));
  players text[] := ARRAY(SELECT player FROM unnest(asked));
  earned award[];
  payout record;
  taken finish[] := '{}';
BEGIN
  PERFORM hold_players(players, p_by_address);
  earned := ARRAY(
    SELECT ROW(player, key, day, game, source, edition, offers)::award
    FROM unnest(asked) AS sent JOIN runs USING (player, key, edition, seed)
    WHERE runs.score IS NULL AND fault_of(sent, runs) IS NULL);
  IF cardinality(earned) > 0 THEN
    payout := pay_awards(earned, p_by_address);
    WITH recorded AS (
      UPDATE runs SET score = sent.score, drawn = sent.drawn, refused = NULL,
        missed = nullif(payout.outcomes[nth], 'won'), passed_over = payout.passed_over[nth]
      FROM unnest(asked) AS sent, array_position(payout.players, sent.player) AS nth
      WHERE runs.player = sent.player AND runs.key = sent.key
        AND payout.outcomes[nth] NOT IN ('blocked', 'paused')
      RETURNING sent)
    SELECT ARRAY(SELECT sent FROM recorded) INTO taken;
    PERFORM record_bests(taken);
  END IF;

  -- A run that is refused keeps the reason. One that only met a pause is held, and never expires.
  IF cardinality(taken) < cardinality(asked) THEN
    UPDATE runs SET refused = reason, held = held OR reason = 'paused'
    FROM (
      SELECT player, key, coalesce(nullif(switch, 'paused'), fault_of(sent, runs), 'paused') AS reason
      FROM unnest(asked) AS sent JOIN runs USING (player, key, edition, seed)
      JOIN unnest(players, stopped(players, p_by_address)) AS stops (player, switch) USING (player)
      WHERE runs.score IS NULL) AS sent
    WHERE runs.player = sent.player AND runs.key = sent.key AND refused IS DISTINCT FROM reason;
  END IF;
  RETURN to_json(ARRAY(
    SELECT CASE
      WHEN runs.score IS NOT NULL THEN json_build_object(
        'score', runs.score, 'missed', missed, 'drawn', runs.drawn,
        'standing', standing(player, day))
      ELSE json_build_object('refused', coalesce(refused, 'unknown-run')) END
    FROM unnest(asked) WITH ORDINALITY AS sent LEFT JOIN runs USING (player, key, edition, seed)
    ORDER BY ordinality));
END $$;
