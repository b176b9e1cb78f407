-- Keeps the tallies of players and plays: in all, by day and by hour. Their number is the campaign's
-- day, or the hour, since 1970. A start has just counted its play in the player's latest day.
CREATE OR REPLACE FUNCTION tally_starts() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT kind, number, '', pg_backend_pid(), count(*)
  FROM added,
    LATERAL (
      SELECT day::date - date '1970-01-01' AS day, plays, sum(plays) OVER () AS ever
      FROM player_days WHERE player = added.player AND plays > 0
      ORDER BY player_days.day DESC LIMIT 1) AS today,
    LATERAL (VALUES
      ('players', 0, ever = 1),
      ('day-players', day, plays = 1),
      ('day-plays', day, true),
      ('hour-plays', started_at / 3600000, true),
      ('hour-players', started_at / 3600000, ever = 1 OR NOT EXISTS (
        SELECT FROM runs WHERE player = added.player AND key <> added.key
          AND started_at / 3600000 = added.started_at / 3600000))
    ) AS counted (kind, number, counts)
  WHERE counts GROUP BY 1, 2
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_added AFTER INSERT ON runs REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION tally_starts();
