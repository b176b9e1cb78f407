-- Whatever starts a run or pays an award shares this lock, and a switch takes it alone. So once a
-- switch is committed, nothing that missed it is still under way.
CREATE OR REPLACE FUNCTION pass_gate() RETURNS void LANGUAGE sql AS $$
  SELECT pg_advisory_xact_lock_shared(5, hashtext(current_schema()))
$$;
