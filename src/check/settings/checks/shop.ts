import { digitsOf } from '../../../shop-files/amounts.ts';
import { advise, error, quote, warning, type Problem } from '../../problem.ts';
import type { Subject } from './subject.ts';

/** Products, their currency, and the limits on play. */
export function* checkShop({ draft }: Subject): Iterable<Problem> {
  const { products = [], currency = 'USD', plays } = draft;
  const isCurrency = Intl.supportedValuesOf('currency').includes(currency);
  const firstWithId = new Map<string, number>();
  for (const [index, { id, price = 0, formerPrice = Infinity } = {}] of products.entries()) {
    if (id && firstWithId.has(id)) {
      const cause = `${quote(id)} is also the id of products[${firstWithId.get(id)}].`;
      yield advise(error(['products', index, 'id'], `${cause} Give each product its own.`), {
        message: 'Another product has this id. Give each its own.',
      });
    } else if (id) firstWithId.set(id, index);
    if (formerPrice <= price) {
      const cause = `${formerPrice} is not above the price, ${price}.`;
      yield warning(['products', index, 'formerPrice'], `${cause} Swap them, or delete this one.`);
    }
    for (const [key, amount] of Object.entries({ price, formerPrice })) {
      // Much of the world writes 1249 as 1.249.
      if (!isCurrency || digitsOf(currency) > 2 || !/^[1-9]\d{0,2}\.\d{3}$/.test(`${amount}`))
        continue;
      const cause = `${amount} has more decimals than ${currency} does.`;
      const fix = `Round it, or write ${Math.round(amount * 1000)} if you mean that.`;
      yield warning(['products', index, key], `${cause} ${fix}`);
    }
  }
  if (!isCurrency) {
    const fix = 'Write an ISO 4217 code, such as USD, or CNY for the yuan.';
    yield error(['currency'], `${quote(currency)} is not a currency. ${fix}`);
  }
  if (plays?.shareBonus && plays.perDay === undefined) {
    const cause = 'Plays have no limit, so sharing earns nothing.';
    yield advise(warning(['plays', 'shareBonus'], `${cause} Add "perDay", or delete this.`), {
      message: `${cause} Set the plays a day, or empty this.`,
    });
  }
}
