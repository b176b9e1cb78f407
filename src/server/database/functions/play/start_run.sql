-- Gives the run with this key. A new one is made only if p_open, no switch is against it and a
-- play is left.
CREATE OR REPLACE FUNCTION start_run(
  p_player text, p_day text, p_key text, p_edition text, p_seed bigint, p_now bigint,
  p_open boolean, p_per_day bigint, p_share_bonus bigint, p_source text DEFAULT NULL
) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  run runs;
  refusal text;
BEGIN
  PERFORM hold_players(ARRAY[p_player], false);
  SELECT * INTO run FROM runs WHERE player = p_player AND key = p_key;
  IF NOT FOUND THEN
    IF NOT p_open THEN RETURN NULL; END IF;
    refusal := coalesce(
      (stopped(ARRAY[p_player], true))[1], (SELECT 'log-in' FROM logins WHERE guest = p_player));
    IF refusal IS NOT NULL THEN RETURN json_build_object('refused', refusal); END IF;
    INSERT INTO player_days AS today (player, day, plays) VALUES (p_player, p_day, 1)
    ON CONFLICT (player, day) DO UPDATE SET plays = today.plays + 1
    WHERE p_per_day IS NULL OR today.plays < p_per_day + least(today.shares, p_share_bonus);
    IF NOT FOUND THEN RETURN NULL; END IF;
    INSERT INTO runs (player, key, edition, seed, started_at, source)
    VALUES (p_player, p_key, p_edition, p_seed, p_now, known_source(p_source)) RETURNING * INTO run;
  END IF;
  RETURN json_build_object(
    'edition', run.edition, 'seed', run.seed, 'standing', standing(p_player, p_day));
END $$;
