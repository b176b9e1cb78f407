-- A code as a checkout compares it. A card with a PIN is stored as "6001 0011 PIN 4839".
-- The index code_keys holds its results: a change here needs a migration that rebuilds it.
CREATE OR REPLACE FUNCTION code_key(code text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN upper(replace(split_part(code COLLATE "C", ' PIN ', 1), ' ', ''));
