-- A player's kin: the other players who gave one of this player's addresses.
CREATE OR REPLACE FUNCTION kin_of(p_player text) RETURNS text[] LANGUAGE plpgsql STABLE
SET enable_seqscan = off SET jit = off AS $$
BEGIN
  RETURN ARRAY(
    SELECT DISTINCT other.player FROM sign_ups AS own JOIN sign_ups AS other USING (address)
    WHERE own.player = p_player AND other.player <> p_player);
END $$;
