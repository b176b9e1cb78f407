-- Whether the shop counts the code as used. Null: just if the order is paid or refunded.
ALTER TABLE redemptions ADD spent boolean;
CREATE INDEX flagged_redemptions ON redemptions (at) WHERE repeated OR state = 'early';

-- How many of its orders the server has from no earlier upload, webhook or post. Null if that is not known.
ALTER TABLE order_imports ADD added integer;

-- What the operator has answered about exports with certain headings: { version, answers, seen }.
CREATE TABLE export_answers (headings text PRIMARY KEY, content json NOT NULL);

-- A webhook's report, from its arrival until it is part of its order: { version, report }.
CREATE TABLE order_inbox (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, content jsonb NOT NULL);

-- When a platform's webhook was last refused, and why.
CREATE TABLE shop_refusals (shop text PRIMARY KEY, at bigint NOT NULL, reason text NOT NULL);
