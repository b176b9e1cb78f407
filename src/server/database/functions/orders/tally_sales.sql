-- Keeps the running totals in `sales` of the paid redemptions.
CREATE OR REPLACE FUNCTION tally_sales() RETURNS trigger LANGUAGE plpgsql SET jit = off AS $$
DECLARE
  sign integer := TG_ARGV[0];
BEGIN
  INSERT INTO sales AS own
  SELECT by, coalesce(name, ''), currency, sign * count(*) FILTER (WHERE place = 0),
    sign * count(*) FILTER (WHERE NOT repeated), sign * sum(revenue), sign * sum(discount)
  FROM changed, LATERAL (
    VALUES ('day', day), ('game', game), ('prize', prize), ('source', source)) AS cut (by, name)
  WHERE state = 'paid' GROUP BY 1, 2, 3
  ON CONFLICT (by, name, currency) DO UPDATE
  SET orders = own.orders + excluded.orders, redeemed = own.redeemed + excluded.redeemed,
    revenue = own.revenue + excluded.revenue, discount = own.discount + excluded.discount;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER tally_added AFTER INSERT ON redemptions REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('1');

CREATE OR REPLACE TRIGGER tally_deleted AFTER DELETE ON redemptions REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('-1');

CREATE OR REPLACE TRIGGER tally_after AFTER UPDATE ON redemptions REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('1');

CREATE OR REPLACE TRIGGER tally_before AFTER UPDATE ON redemptions REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION tally_sales('-1');
