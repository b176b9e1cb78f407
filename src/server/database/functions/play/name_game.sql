-- Copies an edition's game into a column, for joins.
CREATE OR REPLACE FUNCTION name_game() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.game := NEW.content::json->>'game';
  RETURN NEW;
END $$;

CREATE OR REPLACE TRIGGER name_game BEFORE INSERT ON editions FOR EACH ROW EXECUTE FUNCTION name_game();
