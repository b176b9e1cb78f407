-- A code in capitals or in lower case is found through the primary key, so only other spellings need
-- the index code_keys, which slows an import. A change here needs a migration that rebuilds it.
CREATE OR REPLACE FUNCTION spelling_of(code text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN code LIKE '% %' THEN 'other'
  WHEN code = upper(code COLLATE "C") THEN 'upper'
  WHEN code = lower(code COLLATE "C") THEN 'lower'
  ELSE 'other' END;
