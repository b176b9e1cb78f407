-- A guest's sign-ups follow them into their account.
CREATE OR REPLACE FUNCTION pass_on_sign_ups() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE sign_ups SET player = NEW.player WHERE player = NEW.guest;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER pass_on_sign_ups AFTER INSERT ON logins
FOR EACH ROW EXECUTE FUNCTION pass_on_sign_ups();
