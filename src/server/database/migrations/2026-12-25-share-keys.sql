-- The keys of the shares that were counted, so that one that is sent again counts once.
ALTER TABLE player_days ADD share_keys text[];
