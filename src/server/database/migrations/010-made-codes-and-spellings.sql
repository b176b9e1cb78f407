-- The batches whose codes are made here and registered with a shop.
CREATE TABLE made_batches (
  prize text COLLATE "C",
  number integer,
  -- The shop, and the discount in it that gives the codes their terms.
  discount text NOT NULL,
  wanted integer NOT NULL,
  -- The latest run of the command. An earlier one that is still alive stops when it sees this.
  runner text NOT NULL,
  -- Written before they are sent, and moved to "codes" once the shop has confirmed them.
  unconfirmed text[] NOT NULL DEFAULT '{}',
  PRIMARY KEY (prize, number)
);

-- An import's time goes into descending indexes. A code that is its own key, in capitals or in
-- lower case, is found through the primary key, so only other spellings need a second index.
CREATE FUNCTION spelling_of(code text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN code LIKE '% %' THEN 'other'
  WHEN code = upper(code COLLATE "C") THEN 'upper'
  WHEN code = lower(code COLLATE "C") THEN 'lower'
  ELSE 'other' END;

DROP INDEX code_keys;
CREATE INDEX code_keys ON codes (code_key(code)) WHERE spelling_of(code) = 'other';

-- Every spelling that a code has had, so that no other is searched for. It has no unique key,
-- which would make a writer wait for an import.
CREATE TABLE spellings AS SELECT DISTINCT spelling_of(code) AS spelling FROM codes;

CREATE FUNCTION note_spellings() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO spellings SELECT spelling_of(code) FROM added EXCEPT SELECT spelling FROM spellings;
  RETURN NULL;
END $$;
CREATE TRIGGER note_spellings AFTER INSERT ON codes REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION note_spellings();

-- Every stored code that has one of these keys, twins too.
CREATE FUNCTION codes_with_keys(p_keys text[]) RETURNS SETOF codes LANGUAGE sql STABLE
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

CREATE OR REPLACE FUNCTION find_codes(p_keys text[]) RETURNS SETOF codes LANGUAGE sql STABLE AS $$
  SELECT DISTINCT ON (code_key(code)) * FROM codes_with_keys(p_keys)
  ORDER BY code_key(code), paid IS NULL, id
$$;
