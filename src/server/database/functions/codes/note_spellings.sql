-- Keeps the list of the spellings that codes have, so that no other is searched for.
CREATE OR REPLACE FUNCTION note_spellings() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO spellings SELECT spelling_of(code) FROM added EXCEPT SELECT spelling FROM spellings;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER note_spellings AFTER INSERT ON codes REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION note_spellings();
