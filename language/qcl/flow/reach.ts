/** Everything reached from `starts`. `next` gives what follows an item. */
export function reach<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) for (const following of next(item)) reached.add(following);
  return reached;
}
