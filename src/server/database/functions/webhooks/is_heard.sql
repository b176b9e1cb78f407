-- Whether some instance delivers this channel's events, so that they are worth writing.
CREATE OR REPLACE FUNCTION is_heard(p_channel text) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  RETURN EXISTS (SELECT FROM listeners WHERE channel = p_channel AND until > clock_ms());
END $$;
