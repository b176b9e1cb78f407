-- How much of the time between two moments was paused.
CREATE OR REPLACE FUNCTION paused_between(p_from bigint, p_to bigint) RETURNS numeric LANGUAGE plpgsql AS $$
BEGIN
  RETURN (
    SELECT coalesce(sum(greatest(0, least(ended_at, p_to) - greatest(started_at, p_from))), 0)
    FROM pauses);
END $$;
