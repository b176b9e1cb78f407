-- A name's words, without case, accents or punctuation, and last all of them joined, as Chinese and
-- Japanese names are often typed. It does not depend on the database's locale.
-- If you change it, drop its index in a migration.
CREATE OR REPLACE FUNCTION name_words(p_name text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  words text[];
BEGIN
  IF getdatabaseencoding() = 'UTF8' THEN
    p_name := translate(
      regexp_replace(normalize(p_name, NFKD), '[\u0300-\u036f]', '', 'g'),
      'АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯІЄҐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩςØøŁłĐđıÆŒ・’',
      'абвгдежзиклмнопрстуфхцчшщъыьэюяієґαβγδεζηθικλμνξοπρστυφχψωσoollddiæœ ');
  END IF;
  p_name := replace(replace(lower(p_name COLLATE "C"), 'ß', 'ss'), '''', '');
  words := array_remove(regexp_split_to_array(p_name, '[ ,.-]+'), '');
  RETURN words || array_to_string(words, '');
END $$;

CREATE INDEX IF NOT EXISTS sign_ups_by_name ON sign_ups USING gin (name_words(entry->>'name'))
WHERE entry ? 'name';
