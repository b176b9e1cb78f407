-- Whether a cause is a run's key, which has no colon, or guest:<id>/<key> after a log-in. Every
-- other cause is <kind>:<name>, so no player can choose a key that stands for one.
CREATE OR REPLACE FUNCTION is_run(cause text) RETURNS boolean LANGUAGE sql IMMUTABLE
RETURN cause NOT LIKE '%:%' OR cause LIKE 'guest:%';
