-- Every stored code that has one of these keys, twins too.
CREATE OR REPLACE FUNCTION codes_with_keys(p_keys text[]) RETURNS SETOF codes LANGUAGE sql STABLE
ROWS 10 SET enable_seqscan = off SET jit = off AS $$
  SELECT * FROM codes WHERE 'upper' IN (SELECT spelling FROM spellings)
    AND spelling_of(code) = 'upper' AND code = ANY (p_keys)
  UNION ALL
  SELECT * FROM codes WHERE 'lower' IN (SELECT spelling FROM spellings)
    AND spelling_of(code) = 'lower'
    AND code = ANY (ARRAY(SELECT lower(key COLLATE "C") FROM unnest(p_keys) AS key))
  UNION ALL
  SELECT * FROM codes WHERE 'other' IN (SELECT spelling FROM spellings)
    AND spelling_of(code) = 'other' AND code_key(code) = ANY (p_keys)
$$;
