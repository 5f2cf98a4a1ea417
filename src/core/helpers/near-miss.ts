/** Whether one slip turns `a` into `b`: a letter added, dropped or changed, or two neighbours swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const added = restA.slice(1) === restB;
  const dropped = restA === restB.slice(1);
  // One of two letters is half of the word: `ai` is no slip for `ui`, nor `jd` for `dd`.
  const changed = a.length > 2 && restA.slice(1) === restB.slice(1);
  const swapped = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  return added || dropped || changed || swapped;
}

/** The known name that `given` is likely a misspelling of: one that differs only by its case and by one slip. */
export function nearMiss(given: string, known: readonly string[]): string | undefined {
  const word = given.toLowerCase();
  return (
    known.find((name) => name.toLowerCase() === word) ?? known.find((name) => isOneSlipApart(word, name.toLowerCase()))
  );
}

/**
 * The pattern that was likely meant by one such as `'storge.*'`, which matches none of the `apis`. There is none for a
 * pattern that matches, nor for one that is near to nothing, as its module may come later.
 */
export function nearMissOfPattern(pattern: string, apis: readonly string[]): string | undefined {
  let candidates = apis.map((api) => api.split('.'));
  const meant: string[] = [];
  for (const [depth, part] of pattern.split('.').entries()) {
    if (part === '*') break;
    const names = candidates.flatMap((path) => path[depth] ?? []);
    const name = names.includes(part) ? part : nearMiss(part, names);
    if (!name) return undefined;
    meant.push(name);
    candidates = candidates.filter((path) => path[depth] === name);
  }
  // The name of a group needs a star after it, and that of an API takes none.
  if (!apis.includes(meant.join('.'))) meant.push('*');
  return meant.join('.') === pattern ? undefined : meant.join('.');
}
