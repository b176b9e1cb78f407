import { findColumns, type Columns } from '../../../shop-files/products/table.ts';

/** In English, German, French, Spanish, Italian, Dutch and Portuguese, as versions have had them. */
const HEADINGS = {
  id: 'ID',
  type: 'Type|Typ|Tipo',
  sku: 'SKU|Artikelnummer|UGS|COD',
  name: 'Name|Nom|Nombre|Nome|Naam',
  published: 'Published|Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd',
  visibility:
    'Visibility in catalog|Visibility in catalogue|Sichtbarkeit im Katalog|Katalogsichtbarkeit|Visibilité dans le catalogue|Visibilidad en el catálogo|Visibilità nel catalogo|Zichtbaarheid in catalogus|Visibilidade no catálogo',
  saleStart:
    'Date sale price starts|Datum, an dem Angebotspreis beginnt|Datum, an dem der Angebotspreis beginnt|Date de début de promo|Día en que empieza el precio rebajado|Data di partenza del prezzo in saldo|Startdatum actieprijs|Data de preço promocional começa em',
  saleEnd:
    'Date sale price ends|Datum, an dem Angebotspreis endet|Datum, an dem der Angebotspreis endet|Date de fin de promo|Día en que termina el precio rebajado|Termine data del prezzo di vendita|Einddatum actieprijs|Data de preço promocional termina em',
  inStock:
    'In stock?|Vorrätig?|Auf Lager?|En stock ?|¿En inventario?|¿Existencias?|Op voorraad?|Em estoque?',
  stock: 'Stock|Bestand|Lager|Lagerbestand|Inventario|Magazzino|Voorraad|Estoque',
  salePrice:
    'Sale price|Angebotspreis|Tarif promo|Prix promo|Precio rebajado|Prezzo in offerta|Actieprijs|Preço promocional',
  price:
    'Regular price|Regulärer Preis|Normaler Preis|Tarif régulier|Prix régulier|Precio normal|Precio regular|Prezzo di listino|Reguliere prijs|Preço',
  images: 'Images|Bilder|Imágenes|Immagine|Immagini|Afbeeldingen|Imagens',
  parent: 'Parent|Übergeordnetes Produkt|Superior|Genitore|Hoofd|Ascendente|Produto ascendente',
  children:
    'Grouped products|Gruppierte Produkte|Groupes de produits|Produits groupés|Productos agrupados|Prodotti raggruppati|Gegroepeerde producten|Grupo de produtos',
  externalUrl: 'External URL|Externe URL|URL externe|URL externa|URL esterna',
  slug: 'Slug|post_name',
  permalink: 'Permalink|Product URL',
};

export type WooField = keyof typeof HEADINGS;

/**
 * A full export has its columns in the same order in every language. The weight and the three
 * sizes, which have their units in brackets, mark where the order resumes after the optional ones.
 */
function columnsByOrder(headings: string[]): Partial<Columns<WooField>> {
  const hasUnit = (heading = ''): boolean => /[(（].+[)）]\W*$/.test(heading);
  const weight = headings.findIndex((_, at) =>
    [0, 1, 2, 3].every((n) => hasUnit(headings[at + n])),
  );
  const name = /GTIN/i.test(headings[3] ?? '') ? 4 : 3;
  if (![14, 15].includes(weight - name) || headings.length < weight + 21) return {};
  return {
    id: 0,
    type: 1,
    sku: 2,
    name,
    published: name + 1,
    visibility: name + 3,
    saleStart: name + 6,
    saleEnd: name + 7,
    inStock: name + 10,
    stock: name + 11,
    salePrice: weight + 6,
    price: weight + 7,
    images: weight + 11,
    parent: weight + 14,
    children: weight + 15,
    externalUrl: weight + 18,
  };
}

/** Finds WooCommerce's columns by their headings, and the rest by their order if that agrees. */
export function findWooColumns(headings: string[]): Columns<WooField> {
  const named = findColumns(headings, HEADINGS);
  const ordered = columnsByOrder(headings);
  const agrees = Object.entries(ordered).every(([field, index]) =>
    [-1, index].includes(named[field as WooField]),
  );
  return agrees ? { ...named, ...ordered } : named;
}
