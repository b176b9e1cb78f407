-- Waits for all that has passed the gate, and lets nothing more pass until the transaction ends.
CREATE OR REPLACE FUNCTION close_gate() RETURNS void LANGUAGE sql AS $$
  SELECT pg_advisory_xact_lock(5, hashtext(current_schema()))
$$;
