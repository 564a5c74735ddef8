/** Whether `wildcard` covers the whole of `text`, where `*` stands for any run of characters. */
export function matchesWildcard(text: string, wildcard: string): boolean {
  const [head = '', ...pieces] = wildcard.split('*');
  const tail = pieces.pop();
  if (tail === undefined) return text === head;
  let next = head.length;
  for (const piece of pieces) {
    const index = text.indexOf(piece, next);
    if (index < 0) return false;
    next = index + piece.length;
  }
  return text.startsWith(head) && text.endsWith(tail) && next <= text.length - tail.length;
}
