-- An address with a curly apostrophe or a dash is the same mailbox as one with ' or -.
-- This gives stored keys the form of addressKey(). The entries stay as they were sent.

-- Such a mark in the domain was kept as Punycode, so the domain is taken from the entry again.
UPDATE sign_ups SET address = split_part(address, '@', 1) || '@' || lower(split_part(entry->>'email', '@', 2))
WHERE address LIKE '%@%xn--%' AND entry->>'email' ~ '@([ -~]|‐|‑|‒|–|—|―|−|─|ー|ｰ)+$'
  AND entry->>'email' !~ '@(.*\.)?(ー|ｰ)';

-- A key has ´ as a space and U+0301.
UPDATE sign_ups SET address =
  regexp_replace(regexp_replace(regexp_replace(address,
    '‘|’|‛|ʼ|′| ́', '''', 'g'),
    '‐|‑|‒|–|—|―|−|─', '-', 'g'),
    '([ -~])(ー|ｰ)+', '\1-', 'g')
WHERE address ~ '[^ -~]';
