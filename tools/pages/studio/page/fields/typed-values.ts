/** A number as people type it. What could be read in two ways stays text, which the check refuses. */
export function readNumber(typed: string, whole: boolean): number | string | undefined {
  const text = typed.normalize('NFKC').trim();
  if (text === '') return undefined;
  if (whole && /^\d{1,3}([,. ]\d{3})+$/.test(text)) return Number(text.replace(/\D/g, ''));
  if (/^\d{1,3}([. ]\d{3})+,\d\d?$/.test(text))
    return Number(text.replace(/[. ]/g, '').replace(',', '.'));
  if (/^\d{1,3}(,\d{3})+\.\d+$/.test(text)) return Number(text.replaceAll(',', ''));
  return /^-?(\d+|\d*\.\d+|\d+,\d\d?)$/.test(text) ? Number(text.replace(',', '.')) : typed;
}

/** A colour as design tools copy it, which is often without its `#`. */
export function readColour(typed: string): string | undefined {
  return typed.trim().replace(/^(?=([\da-f]{3}){1,2}$)/i, '#') || undefined;
}

/** A link as an address bar shows it, which is without its `https://`. */
export function readLink(typed: string): string | undefined {
  const text = typed.trim();
  const isHost = /^([\w-]+\.)+(?!html?\b|php\b|aspx?\b|jsp\b)[a-z]{2,}([/?]|$)/i.test(text);
  return (isHost ? `https://${text}` : text) || undefined;
}

/** Any value, for a key that has no control. What is not JSON is taken as text. */
export function readJson(typed: string): unknown {
  try {
    return JSON.parse(typed);
  } catch {
    return typed || undefined;
  }
}
