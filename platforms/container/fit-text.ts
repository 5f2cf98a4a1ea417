type Segmenter = new () => { segment(text: string): Iterable<{ segment: string }> };

/** Without `Intl.Segmenter`, an emoji of several code points counts as several characters. */
function charactersOf(text: string): string[] {
  const { Segmenter } = Intl as { Segmenter?: Segmenter };
  return Segmenter ? Array.from(new Segmenter().segment(text), ({ segment }) => segment) : [...text];
}

/** A Chinese character or an emoji is as wide as two letters. */
const widthOf = (character: string): number => (character.length > 1 || /[\u4e00-\u9fa5]/.test(character) ? 2 : 1);

/** The longest start of a text that fits `width`, in whole characters. */
export function fitText(text: unknown = '', width = 6): string {
  let fitting = '';
  let used = 0;
  for (const character of charactersOf(String(text))) {
    used += widthOf(character);
    if (used > width) break;
    fitting += character;
  }
  return fitting;
}
