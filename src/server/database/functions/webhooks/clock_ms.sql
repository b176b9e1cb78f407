-- The database's own clock, which all instances share.
CREATE OR REPLACE FUNCTION clock_ms() RETURNS bigint LANGUAGE sql
RETURN (extract(epoch FROM clock_timestamp()) * 1000)::bigint;
