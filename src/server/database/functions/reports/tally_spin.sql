-- Keeps two tallies, when a spin is finished and when its claim is paid. Their prize is
-- "<edition> <prize>".
--
--   spins-drawn  spins that drew the prize
--   spins-paid   spins that were paid it, as drawn or as the consolation
CREATE OR REPLACE FUNCTION tally_spin() RETURNS trigger LANGUAGE plpgsql
SET enable_seqscan = off SET jit = off AS $$
BEGIN
  INSERT INTO tallies AS own
  SELECT kind, 0, NEW.edition || ' ' || prize, pg_backend_pid(), 1 FROM (
    SELECT 'spins-drawn', NEW.drawn WHERE OLD.drawn IS NULL
    UNION ALL
    SELECT 'spins-paid', prize FROM vouchers WHERE player = NEW.player AND cause = NEW.key
  ) AS counted (kind, prize)
  ON CONFLICT (kind, number, prize, shard) DO UPDATE SET count = own.count + 1;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_spin AFTER UPDATE OF missed ON runs FOR EACH ROW
WHEN (NEW.drawn IS NOT NULL AND (OLD.drawn IS NULL OR OLD.missed IS DISTINCT FROM NEW.missed))
EXECUTE FUNCTION tally_spin();
