-- Until the transaction ends, nothing else starts or pays for these players, nor with p_by_address
-- for their kin. Locks are taken in one order: the gate, the players, their addresses, a shard of
-- the paid counts, then score counts upwards.
CREATE OR REPLACE FUNCTION hold_players(p_players text[], p_by_address boolean DEFAULT true)
RETURNS void LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
  PERFORM pass_gate();
  PERFORM pg_advisory_xact_lock(1, id)
  FROM unnest(ARRAY(SELECT hashtext(unnest(p_players)) ORDER BY 1)) AS id;
  IF NOT p_by_address THEN RETURN; END IF;
  PERFORM pg_advisory_xact_lock(8, id)
  FROM unnest(ARRAY(SELECT hashtext(address) FROM sign_ups WHERE player = ANY (p_players) ORDER BY 1)) AS id;
END $$;
