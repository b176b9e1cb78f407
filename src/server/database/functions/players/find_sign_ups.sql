-- Some of the players who gave this phone number, with or without a country's code, or whose name has
-- all of these words. A null p_phone finds no number.
CREATE OR REPLACE FUNCTION find_sign_ups(p_name text, p_phone text, p_limit integer)
RETURNS text[] LANGUAGE plpgsql STABLE SET enable_seqscan = off SET jit = off AS $$
DECLARE
  digits text := phone_digits(p_phone);
  words text[] := name_words(p_name);
  last integer := cardinality(words);
BEGIN
  RETURN ARRAY(
    SELECT player FROM sign_ups, phone_digits(entry->>'phone') AS own,
      least(10, length(own), length(digits)) AS shared
    WHERE entry ? 'phone' AND right(phone_digits(entry->>'phone'), 7) = right(digits, 7)
      AND right(own, shared) = right(digits, shared)
    LIMIT p_limit
  ) || CASE WHEN last > 1 THEN ARRAY(
    SELECT player FROM sign_ups
    WHERE entry ? 'name' AND (
      name_words(entry->>'name') @> words[:last - 1] OR name_words(entry->>'name') @> words[last:])
    LIMIT p_limit) END;
END $$;
