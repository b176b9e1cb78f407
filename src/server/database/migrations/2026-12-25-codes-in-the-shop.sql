-- A made batch's withdrawn codes are deleted in the shop, and made again before they go back.
ALTER TABLE made_batches
  -- It leaves 'live' before the first code is deleted, and returns once the last is back.
  ADD in_shop text NOT NULL DEFAULT 'live' CHECK (in_shop IN ('live', 'deleting', 'deleted', 'restoring')),
  -- Why the latest run stopped, and what to do.
  ADD fault text;
