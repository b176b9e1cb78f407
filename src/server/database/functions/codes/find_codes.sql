-- The stored code for each key that has one. Of twins it gives one, and a withdrawn one last.
CREATE OR REPLACE FUNCTION find_codes(p_keys text[]) RETURNS SETOF codes LANGUAGE sql STABLE AS $$
  SELECT DISTINCT ON (code_key(code)) * FROM codes_with_keys(p_keys)
  ORDER BY code_key(code), paid IS NULL, id
$$;
