/** The starting points, and all that `follow` adds for what has been reached. */
export function reach<Item>(
  starts: Iterable<Item>,
  follow: (item: Item, add: (next: Item) => void) => void,
): Set<Item> {
  const reached = new Set(starts);
  const add = (next: Item): void => void reached.add(next);
  // `forEach` also visits what is added on the way.
  reached.forEach((item) => follow(item, add));
  return reached;
}
