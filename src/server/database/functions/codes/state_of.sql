-- The name of a code's state, from its column `paid`.
CREATE OR REPLACE FUNCTION state_of(paid boolean) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN paid THEN 'paid' WHEN NOT paid THEN 'left' ELSE 'withdrawn' END;
