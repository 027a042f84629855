// Phrases shared by the checks' messages.

const LONGEST_QUOTE = 160;

export function quote(value: unknown): string {
  if (value === undefined || value === null) return 'missing';
  const text = JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'number' && !Number.isInteger(item) ? Number(item.toPrecision(8)) : item,
  );
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Words the difference between two collections, each by its size and one example. */
export function surplusAndLack<Item>(
  noun: string,
  difference: { surplus: readonly Item[]; lacking: readonly Item[] },
  describe: (item: Item) => string,
): string | undefined {
  const sentence = (items: readonly Item[], fault: string): string[] =>
    items.length === 0
      ? []
      : [`${counted(items.length, noun)} ${fault}${items.length > 1 ? ', such as' : ':'} ${describe(items[0])}.`];
  return (
    [...sentence(difference.surplus, 'too many'), ...sentence(difference.lacking, 'missing')].join(' ') || undefined
  );
}

export function firstFault<Item>(
  items: Iterable<Item>,
  faultOf: (item: Item) => string | undefined,
): string | undefined {
  for (const item of items) {
    const fault = faultOf(item);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
