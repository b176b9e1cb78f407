// The words for availability, in the languages that shops use. To teach the import one, add it here.
import type { Answers } from './answers.ts';
import { readFlag, wordKey } from './cells.ts';
import type { Offer } from './listing.ts';

const keysOf = (words: string): Set<string> => new Set(words.split(',').map(wordKey));

const AVAILABLE = keysOf(`in stock, available, preorder, backorder, on backorder, presale,
  available for order, limited availability, low stock, online only, unlimited, active, published,
  publish, visible, enabled, auf lager, vorrätig, lieferbar, sofort lieferbar, verfügbar,
  vorbestellung, vorbestellbar, aktiv, en stock, disponible, précommande, actif, publié,
  en existencia, en existencias, hay existencias, preventa, activo, publicado, em estoque, em stock,
  disponível, pré-venda, pré-encomenda, sob encomenda, ilimitado, ativo, sim, tersedia, stok tersedia,
  ready stock, ada, ya, aktif, disponibile, attivo, op voorraad, 有货, 现货, 有库存, 预售, 预订, 上架, 已上架,
  在售, 有貨, 現貨, 有庫存, 有現貨, 預購, 在庫あり, 在庫有り, 残りわずか, 予約, 予約受付中, 販売中, 公開, はい,
  재고 있음, 판매중, 예약 판매, 사전 주문, 예, متوفر, متاح, متوفر في المخزون, في المخزون, طلب مسبق, نشط, نعم`);
const SOLD_OUT = keysOf(`out of stock, sold out, unavailable, not available, not in stock, no stock,
  discontinued, nicht auf lager, nicht vorrätig, nicht lieferbar, nicht verfügbar, ausverkauft,
  vergriffen, épuisé, rupture de stock, en rupture de stock, en rupture, indisponible, non disponible,
  agotado, sin stock, sin existencias, fuera de stock, no disponible, esgotado, fora de estoque,
  sem estoque, sem stock, indisponível, não disponível, habis, stok habis, kosong, stok kosong,
  tidak tersedia, esaurito, non disponibile, uitverkocht, niet op voorraad, 缺货, 无货, 售罄, 已售罄, 无库存,
  缺貨, 無貨, 售完, 已售完, 無庫存, 在庫なし, 在庫無し, 在庫切れ, 売り切れ, 品切れ, 完売, 품절, 일시 품절, 재고 없음,
  غير متوفر, غير متاح, نفد المخزون, نفدت الكمية, نفذت الكمية`);
const UNPUBLISHED = keysOf(`draft, inactive, disabled, hidden, archived, unpublished, private,
  entwurf, inaktiv, brouillon, inactif, borrador, inactivo, oculto, rascunho, inativo, não, draf,
  nonaktif, tidak aktif, tidak, 下架, 已下架, 草稿, 非公開, 下書き, いいえ, 판매중지, 판매 안함, 아니요, مخفي, مسودة,
  غير نشط, لا`);

/** With any unit or bound: `12`, `-3`, `0 pcs`, `>10`, `50+`. */
const COUNT = /^([<>≤≥]?)\s*([-−(]?)(\d[\d.,'\s]*)(?:E[-+]\d+)?(-$)?[\p{L}\s.+)]{0,16}$/u;

export type Availability = Pick<Offer, 'withheld' | 'unknownWord'>;

/** What a cell says of whether a product can be bought. An empty one holds nothing back. */
export function readAvailability(
  cell: string,
  role: 'stock' | 'status',
  means: Answers['means'],
): Availability {
  const no = { withheld: role === 'stock' ? 'sold out' : 'not published' };
  const said = means.get(cell.normalize().toLowerCase());
  if (said) return said === 'available' ? {} : no;
  // An accounting format writes 0 as a dash, and some shops "not counted", so that is asked about.
  if (/^∞?$/.test(cell)) return {};
  const [, bound, minus, digits, minusBehind] = (role === 'stock' && COUNT.exec(cell)) || [];
  if (digits) return !bound && (minus || minusBehind || !/[1-9]/.test(digits)) ? no : {};
  const word = wordKey(cell.replace(/^.*schema\.org\//i, ''));
  if (AVAILABLE.has(word) || readFlag(cell)) return {};
  if (SOLD_OUT.has(word)) return { withheld: 'sold out' };
  if (UNPUBLISHED.has(word) || readFlag(cell) === false) return no;
  return { withheld: `its availability is "${cell}"`, unknownWord: cell };
}
