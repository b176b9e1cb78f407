// The headings of product tables, best first. To teach the import another, add it here.
import { wordKey } from './cells.ts';
import { ROLES, type Role } from './meanings.ts';

const HEADINGS: Record<Role, string> = {
  id: `sku, product id, id, item id, product code, item number, article number, reference, ref, code,
    handle, artikelnummer, artikel nr, art nr, référence, ugs, referencia, código, código do produto,
    código sku, kode produk, kode, id produk, codice, 商品编号, 商品编码, 货号, 商品id, 商品編號, 貨號, 商品コード,
    商品番号, 品番, 商品管理番号, 상품코드, 상품번호, رمز المنتج, الرمز, ean, gtin`,
  name: `product name, product title, name, title, item name, product, item, produktname, artikelname,
    bezeichnung, artikelbezeichnung, titel, produkt, nom du produit, nom, titre, désignation, produit,
    nombre del producto, nombre, título, producto, nome do produto, nome, produto, nama produk, nama,
    nama barang, naam, 商品名称, 产品名称, 商品标题, 名称, 商品名稱, 產品名稱, 名稱, 商品名, 品名, 상품명, 제품명,
    اسم المنتج, الاسم, العنوان`,
  price: `price, regular price, selling price, unit price, price incl tax, price tax included,
    variant price, preis, verkaufspreis, bruttopreis, preis brutto, vk, prix ttc, prix, prix de vente,
    precio, precio de venta, pvp, preço, preço de venda, preço por, valor, harga, harga jual, prezzo,
    prijs, 价格, 售价, 销售价, 单价, 價格, 售價, 販売価格, 価格, 税込価格, 판매가, 판매가격, 가격, السعر, سعر المنتج`,
  salePrice: `sale price, special price, discount price, discounted price, promo price, offer price,
    angebotspreis, sonderpreis, aktionspreis, prix promo, prix soldé, prix réduit, precio de oferta,
    precio oferta, precio promocional, precio rebajado, preço promocional, preço com desconto,
    harga diskon, harga promo, prezzo scontato, actieprijs, 促销价, 特价, 优惠价, 促銷價, 特價, 優惠價, セール価格,
    特別価格, 할인가, 할인판매가, السعر المخفض, سعر التخفيض, سعر العرض`,
  formerPrice: `compare at price, former price, old price, original price, was price, list price, rrp,
    msrp, mrp, uvp, streichpreis, alter preis, prix barré, ancien prix, precio anterior,
    precio original, preço de, preço antigo, preço original, harga coret, harga asli, 原价, 市场价, 划线价,
    原價, 定價, 定価, 通常価格, 정가, 소비자가, السعر الأصلي, السعر قبل الخصم`,
  saleStart: `sale start, sale start date, sale from, special price from date, angebot von,
    début de promo, inicio de la oferta, início da promoção, تاريخ بداية التخفيض`,
  saleEnd: `sale end, sale end date, sale until, special price to date, angebot bis, fin de promo,
    fin de la oferta, fim da promoção, تاريخ نهاية التخفيض`,
  currency: `currency, currency code, währung, devise, moneda, moeda, mata uang, valuta, 币种, 货币, 幣別,
    通貨, 통화, العملة`,
  stock: `stock, in stock, is in stock, stock status, stock quantity, stock level, current stock,
    quantity, qty, inventory, availability, available, bestand, lagerbestand, lager, verfügbarkeit,
    quantité, disponibilité, existencias, inventario, cantidad, disponibilidad, estoque, quantidade,
    disponibilidade, stok, ketersediaan, disponibilità, voorraad, 库存, 库存数量, 庫存, 庫存數量, 在庫, 在庫数,
    재고, 재고수량, المخزون, الكمية, التوفر`,
  status: `status, product status, published, active, visible, enabled, product online, aktiv,
    sichtbar, veröffentlicht, statut, actif, publié, estado, activo, publicado, mostrar en tienda,
    situação, ativo, exibir na loja, aktif, attivo, 状态, 商品状态, 狀態, 商品狀態, ステータス, 公開状態, 판매상태,
    상태, الحالة, حالة المنتج`,
  url: `product url, url, link, product link, permalink, page url, deeplink, produkt url, produktlink,
    lien, url du produit, enlace, url del producto, link do produto, url do produto, tautan,
    link produk, 商品链接, 链接, 商品連結, 連結, 網址, 商品url, 商品ページurl, リンク, 상품url, 링크, رابط المنتج, الرابط`,
  image: `image url, image link, image, main image, image 1, image src, images, image urls,
    product image, product image url, hosted image urls, base image, picture, photo, thumbnail, bild,
    bild url, bilder, imagen, imágenes, url de la imagen, imagem, imagens, url da imagem, foto, gambar,
    immagine, afbeelding, 图片, 主图, 商品图片, 图片链接, 圖片, 主圖, 商品圖片, 画像, 画像url, 商品画像, 이미지,
    대표이미지, الصورة, صورة المنتج, رابط الصورة`,
};

const KNOWN = new Map(
  ROLES.flatMap((role) =>
    HEADINGS[role].split(',').map((heading, rank) => [wordKey(heading), { role, rank }] as const),
  ),
);

/** What a heading usually means, and how many others are likelier to. A unit in brackets is passed over. */
export function roleOf(heading: string): { role: Role; rank: number } | undefined {
  const short = heading.slice(0, 100);
  return KNOWN.get(wordKey(short)) ?? KNOWN.get(wordKey(short.replace(/[(（[].*|\s[A-Z]{3}$/, '')));
}
