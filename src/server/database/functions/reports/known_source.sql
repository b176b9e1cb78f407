-- Anybody can make up a source, so only the first 500 get figures of their own.
CREATE OR REPLACE FUNCTION known_source(p_name text) RETURNS text LANGUAGE plpgsql STRICT AS $$
BEGIN
  IF EXISTS (SELECT FROM sources WHERE name = p_name) THEN RETURN p_name; END IF;
  IF (SELECT count(*) FROM sources) > 500 THEN RETURN '(other)'; END IF;
  INSERT INTO sources VALUES (p_name) ON CONFLICT DO NOTHING;
  RETURN p_name;
END $$;
