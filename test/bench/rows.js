import { seededRandom } from '../support/random.ts';

export const fields = ['id', 'name', 'category', 'amount', 'quantity', 'city', 'code', 'score', 'status', 'year'];

/** Values that come first or last under any collation, so that every grid must bring the same text into view. */
export const landmarks = {
  firstName: 'Aaron Aardvark',
  lastName: 'Zz Zygote',
  category: 'Aaa category',
  leastAmountName: 'Least Amount',
};

export function makeRows(count) {
  const random = seededRandom(count + 1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const syllable = () => pick('bcdfghklmnprstv') + (random() < 0.01 ? pick('éüåø') : pick('aeiou'));
  const word = (length) => pick('BCDFGHKLMNPRSTVW') + pick('aeiou') + Array.from({ length }, syllable).join('');
  const categories = [landmarks.category, ...Array.from({ length: 499 }, (_, index) => `${word(2)} ${index}`)];
  const cities = Array.from({ length: 80 }, () => word(2));
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    name: `${word(1)} ${word(2)}`,
    category: id < 100 ? categories[id + 1] : pick(categories),
    amount: Math.round(random() * 1e8) / 100,
    quantity: Math.floor(random() * 1000),
    city: pick(cities),
    code: `K${Math.floor(random() * 1e5)}`,
    score: Math.round(random() * 1000) / 10,
    status: pick(['open', 'packed', 'shipped', 'returned']),
    year: 1990 + Math.floor(random() * 35),
  }));
  rows[Math.floor(count * 0.3)].name = landmarks.firstName;
  rows[Math.floor(count * 0.6)].name = landmarks.lastName;
  Object.assign(rows[Math.floor(count * 0.8)], {
    name: landmarks.leastAmountName,
    amount: -1,
    category: categories[1],
  });
  // As if from a server: flat strings, laid out in memory as a parser leaves them.
  return JSON.parse(JSON.stringify(rows));
}
