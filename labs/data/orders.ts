import { Random } from '../random';
import { DATE, DOUBLE, INTEGER, KEYWORD, momentInYear, sometimesMissing, TEXT, type DataSet } from './data-set';
import { generateProduct } from './products';

/** Orders hold only the first products, so that even a small load of the catalogue has them all. */
const ORDERED_PRODUCTS = 60;

export const orders: DataSet = {
  name: 'orders',
  description: "The store's orders in 2025, each with its items as nested documents",
  sampleCount: 3000,
  properties: {
    order_id: KEYWORD,
    customer: KEYWORD,
    placed: DATE,
    status: KEYWORD,
    channel: KEYWORD,
    country: KEYWORD,
    coupon: KEYWORD,
    total: DOUBLE,
    shipping: DOUBLE,
    items: {
      type: 'nested',
      properties: { sku: KEYWORD, name: TEXT, category: KEYWORD, quantity: INTEGER, price: DOUBLE },
    },
  },
  generate(seed, number) {
    const random = new Random(4, seed, number);
    const items = Array.from({ length: random.integer(1, 3) }, () => {
      const { sku, name, category, price } = generateProduct(seed, random.integer(1, ORDERED_PRODUCTS));
      return { sku, name, category, quantity: random.pickSkewed([1, 1, 2, 3, 4]), price };
    });
    const cents = items.reduce((sum, item) => sum + Math.round(item.price * 100) * item.quantity, 0);
    return {
      order_id: `ORD-${String((number * 6007 + seed * 911) % 100_000).padStart(5, '0')}`,
      customer: `C-${random.integer(101, 140)}`,
      placed: momentInYear(random),
      status: random.pickSkewed(['delivered', 'delivered', 'shipped', 'pending', 'cancelled', 'returned']),
      channel: random.pickSkewed(['web', 'app', 'phone']),
      country: random.pickSkewed(['DE', 'FR', 'NL', 'SE', 'ES', 'IT', 'PL']),
      coupon: sometimesMissing(random, 0.7, random.pick(['WELCOME10', 'welcome10', 'SPRING', 'FREESHIP'])),
      total: cents / 100,
      shipping: sometimesMissing(random, 0.2, random.pick([0, 4.5, 7, 12.5])),
      items,
    };
  },
};
