import { type TableColumn, valueIn } from './columns.js';

/** The column that a Table is sorted by. */
export interface TableSort {
  readonly key: string;
  readonly descending?: boolean;
}

const isBlank = (value: unknown) => value === undefined || value === null || value === '' || Number.isNaN(value);

function compareValues(a: unknown, b: unknown, collator: Intl.Collator): number {
  const isQuantity = (value: unknown) =>
    value instanceof Date || ['number', 'bigint', 'boolean'].includes(typeof value);
  if (!isQuantity(a) || !isQuantity(b)) return collator.compare(String(a), String(b));
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** Words go by the language's alphabet, with "2" before "10". Blank values come last either way, and equal ones keep their order. */
export function sortedBy(
  items: readonly unknown[],
  column: TableColumn,
  descending: boolean,
  language: string | undefined,
): unknown[] {
  const sign = descending ? -1 : 1;
  if (column.compare) return [...items].sort((a, b) => sign * column.compare!(a, b));
  const collator = new Intl.Collator(language, { numeric: true });
  const rows = items.map((item) => ({ item, value: valueIn(column, item) }));
  const filled = rows.filter(({ value }) => !isBlank(value));
  filled.sort((a, b) => sign * compareValues(a.value, b.value, collator));
  return [...filled, ...rows.filter(({ value }) => isBlank(value))].map(({ item }) => item);
}
