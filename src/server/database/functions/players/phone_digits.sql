-- A phone number's digits, without the zeros that are dialled before it or after its country's code.
-- If you change it, drop its index in a migration.
CREATE OR REPLACE FUNCTION phone_digits(p_phone text) RETURNS text LANGUAGE sql IMMUTABLE
RETURN ltrim(regexp_replace(
  translate(p_phone, '٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹०१२३४५६७८९০১২৩৪৫৬৭৮৯๐๑๒๓๔๕๖๗๘๙', repeat('0123456789', 5)),
  '\(0\)|[^0-9]', '', 'g'), '0');

CREATE INDEX IF NOT EXISTS sign_ups_by_phone ON sign_ups (right(phone_digits(entry->>'phone'), 7))
WHERE entry ? 'phone';
