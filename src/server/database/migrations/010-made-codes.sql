-- The batches whose codes are made here and registered with a shop.
CREATE TABLE made_batches (
  prize text COLLATE "C",
  number integer,
  -- The shop, and the discount in it that gives the codes their terms.
  discount text NOT NULL,
  wanted integer NOT NULL,
  -- The latest run of the command. An earlier one that is still alive stops when it sees this.
  runner text NOT NULL,
  -- Written before they are sent, and moved to "codes" once the shop has confirmed them.
  unconfirmed text[] NOT NULL DEFAULT '{}',
  PRIMARY KEY (prize, number)
);
