// How to know the sample shop in a fork, which has no copy of it to compare with.

/** Its name, its campaign's title and id, and its voucher codes. */
export const namesSampleShop = (text: string): boolean =>
  /Lantern[ -]Lane|灯笼巷|Night Market Arcade|夜市游乐场|^LANE-(SHIP|FIVE|TWENTY)$/i.test(text);

export const isSampleLink = (link: string): boolean => link.startsWith('shop/');

/** By id. A real shop may offer the same, so these can be kept. */
export const SAMPLE_PRIZES: Record<string, string[]> = {
  'free-shipping': ['Free delivery', '包邮券', 'On any order', '无门槛使用'],
  'five-off': ['$5 off', '立减 $5', 'On orders over $30', '满 $30 可用'],
  'twenty-percent': ['20% off', '8 折券', 'On orders over $60', '满 $60 可用'],
};

/** Those of every release. */
export const SAMPLE_TERMS = [
  'A score wins the best voucher that it reaches, and a wheel draws one by chance. You can win each voucher once.',
  '计分游戏按得分发放可获得的最高档优惠券，转盘随机抽取。每种优惠券每人限领一张。',
  'Each game wins the best voucher that its score reaches. You can win each voucher once.',
  '每局游戏按得分发放可获得的最高档优惠券，每种优惠券每人限领一张。',
  'One voucher for each order. Vouchers cannot be exchanged for cash.',
  '每笔订单限用一张优惠券，优惠券不可兑换现金。',
];

/** The names of each, by id. */
export const SAMPLE_PRODUCTS: Record<string, string[]> = {
  headphones: ['Halo headphones', '光环头戴耳机'],
  sneakers: ['Courier sneakers', '信使运动鞋'],
  backpack: ['Day-trip backpack', '轻旅双肩包'],
  lamp: ['Dusk table lamp', '暮色台灯'],
  kettle: ['Enamel kettle', '珐琅水壶'],
  plant: ['Potted plant', '桌面绿植'],
};

export const SAMPLE_COLOURS = { primary: '#d42a40', background: '#2a1a4a' };

/** The start of the SHA-256 of its logo, its share picture and its products' pictures. */
export const SAMPLE_DIGESTS = [
  'b46eb4f5974229b5',
  '8e51e218cca44f59',
  '8b473cdcb8c10c94',
  'a739fd76bcb4b619',
  '8883e9ce66b2b745',
  'f86524ccd259010b',
  'b709ce40e93de722',
  '770a81caa5ed12b0',
];
