-- A player counts once for each game that they play, and once for each source that brings them.
CREATE OR REPLACE FUNCTION tally_players() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT kind, 0, coalesce(name, ''), pg_backend_pid(), count(*)
  FROM added JOIN editions ON id = edition,
    LATERAL (VALUES
      ('by game players', game, EXISTS (
        SELECT FROM runs WHERE player = added.player AND key <> added.key
          AND (SELECT game FROM editions AS other WHERE id = runs.edition) = editions.game)),
      ('by source players', source, EXISTS (
        SELECT FROM runs WHERE player = added.player AND key <> added.key
          AND source IS NOT DISTINCT FROM added.source))
    ) AS counted (kind, name, is_known)
  WHERE NOT is_known GROUP BY 1, 3
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + excluded.count;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_players AFTER INSERT ON runs REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION tally_players();
