// Turns a request for groups into PostgreSQL. As in sql.mjs, every name is looked up and none is copied.
import { columnNamed, Refusal, sortTerms } from './sql.mjs';

const PERIODS = new Map([
  ['year', 'YYYY'],
  ['quarter', 'YYYY-"Q"Q'],
  ['month', 'YYYY-MM'],
]);
const FUNCTIONS = new Map(Object.entries({ sum: 'sum', average: 'avg', min: 'min', max: 'max', count: 'count' }));

function figure({ value, type, collation, name: column }, name) {
  const call = FUNCTIONS.get(name);
  if (!call || (type !== 'numeric' && ['sum', 'avg'].includes(call)))
    throw new Refusal(`The column ${column} has no aggregate ${JSON.stringify(name)}.`);
  if (type === 'boolean' && call !== 'count') return `${call === 'min' ? 'bool_and' : 'bool_or'}(${value})`;
  return `${call}(${value} ${collation})`;
}

/** From `{ price: 'sum' }`, the JSON `{ price: { sum: … } }`. */
export function totals(aggregates) {
  const pairs = Object.entries(aggregates ?? {}).map(([id, name]) => {
    const column = columnNamed(id);
    // `figure` refuses any name but the five.
    const value = figure(column, name);
    return `'${column.name}', json_build_object('${name}', ${value})`;
  });
  return `json_build_object(${pairs.join(', ')})`;
}

/** What to group by, and the order of the groups: by the sort, and then by their value. */
export function grouping({ column: id, period, sort, aggregates }) {
  const column = columnNamed(id);
  if (period !== undefined && !(column.type === 'date' && PERIODS.has(period)))
    throw new Refusal(`The column ${column.name} has no period ${JSON.stringify(period)}.`);
  const value = period ? `to_char(${column.value}, '${PERIODS.get(period)}')` : column.value;
  const own = `${value} ${column.collation}`;
  const terms = sortTerms(sort, (other) =>
    other.name === column.name ? own : figure(other, aggregates?.[other.name]),
  );
  return { value, order: [...terms, `${own} NULLS LAST`, value].join(', ') };
}
