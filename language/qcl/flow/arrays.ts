// Arrays that are never changed, and stay the same object for as long as their items do.

export function replaced<Item>(items: readonly Item[], place: number, item: Item): readonly Item[] {
  if (items[place] === item) return items;
  const copy = items.slice();
  copy[place] = item;
  return copy;
}

/** Gives the same array if no item changes, which is how the analysis sees cheaply that nothing did. */
export function updated<Item>(items: readonly Item[], update: (item: Item, place: number) => Item): readonly Item[] {
  let copy: Item[] | undefined;
  for (let place = 0; place < items.length; place++) {
    const item = update(items[place], place);
    if (item !== items[place]) (copy ??= items.slice())[place] = item;
  }
  return copy ?? items;
}
