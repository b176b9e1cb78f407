-- Pays one award, unless its cause has paid already, and gives its outcome as pay_awards does. If the
-- cause has a claim, and the player has logged in since, that is paid now or lapses. A guest who has
-- logged in gets 'moved': send it again for the account.
CREATE OR REPLACE FUNCTION give_award(p_award jsonb, p_by_address boolean) RETURNS text LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off AS $$
DECLARE
  sent award := jsonb_populate_record(NULL::award, p_award);
  winner text;
  payout record;
BEGIN
  PERFORM hold_players(ARRAY[sent.player], p_by_address);
  IF EXISTS (SELECT FROM logins WHERE guest = sent.player) THEN RETURN 'moved'; END IF;
  -- A voucher that was beyond the account's limit has stayed with its guest.
  SELECT player INTO winner FROM vouchers
  WHERE player = ANY (sent.player || ARRAY(SELECT guest FROM logins WHERE player = sent.player))
    AND cause = sent.cause ORDER BY player = sent.player DESC LIMIT 1;
  IF FOUND THEN
    DELETE FROM claims WHERE player = sent.player AND cause = sent.cause;
    RETURN CASE winner WHEN sent.player THEN 'won' ELSE 'cap' END;
  END IF;
  IF sent.player LIKE 'guest:%'
    AND EXISTS (SELECT FROM claims WHERE player = sent.player AND cause = sent.cause)
  THEN RETURN 'log-in'; END IF;

  payout := pay_awards(ARRAY[sent], p_by_address);
  IF payout.outcomes[1] NOT IN ('blocked', 'paused', 'log-in') THEN
    DELETE FROM claims WHERE player = sent.player AND cause = sent.cause;
    -- If the cause is a run, it keeps the outcome for the look-up and for a repeated finish.
    UPDATE runs SET missed = nullif(payout.outcomes[1], 'won'), passed_over = payout.passed_over[1]
    WHERE player = sent.player AND key = sent.cause;
  END IF;
  RETURN payout.outcomes[1];
END $$;
