-- As finish_runs, but players with one address share its limits. It takes one run for each address.
-- The others get null, to be sent again.
CREATE OR REPLACE FUNCTION finish_runs_by_address(p_finishes jsonb) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  sent jsonb;
  players text[] := '{}';
  taken jsonb[] := '{}';
  answers json;
BEGIN
  PERFORM hold_players(ARRAY(SELECT jsonb_array_elements(p_finishes)->>'player'));
  FOR sent IN SELECT jsonb_array_elements(p_finishes) LOOP
    CONTINUE WHEN kin_of(sent->>'player') && players;
    players := players || (sent->>'player');
    taken := taken || sent;
  END LOOP;
  answers := finish_runs(to_jsonb(taken), true);
  RETURN to_json(ARRAY(
    SELECT answers->(array_position(players, asked->>'player') - 1)
    FROM jsonb_array_elements(p_finishes) WITH ORDINALITY AS finishes (asked, place) ORDER BY place));
END $$;
