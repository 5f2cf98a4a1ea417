import fc from 'fast-check';

/** Text of 300,000 characters that repeats a few `pieces`. A pattern that is not linear would not get through it. */
export function repetitiveText(pieces: string[]) {
  const some = (minLength) =>
    fc.array(fc.constantFrom(...pieces), { minLength, maxLength: 3 }).map((chosen) => chosen.join(''));
  return fc
    .tuple(some(0), some(1), some(0))
    .map(([start, unit, end]) => start + unit.repeat(300_000 / unit.length) + end);
}
