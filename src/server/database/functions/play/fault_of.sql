-- Why a run that is not yet finished cannot be taken, or null.
CREATE OR REPLACE FUNCTION fault_of(sent finish, run runs) RETURNS text LANGUAGE sql AS $$
  SELECT CASE
    WHEN run.started_at < sent.earliest_start AND NOT run.held
      AND run.started_at + paused_between(run.started_at, sent.at) < sent.earliest_start
      THEN 'expired'
    WHEN sent.score IS NULL THEN 'bad-log'
    WHEN run.started_at > sent.latest_start THEN 'too-fast' END
$$;
