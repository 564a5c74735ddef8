/** The starting points and all that `next` leads to from them. */
export function reach<Item>(
  starts: Iterable<Item>,
  next: (item: Item) => Iterable<Item | undefined>,
): Set<Item> {
  const reached = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const item of reached) for (const other of next(item)) if (other !== undefined) reached.add(other);
  return reached;
}
