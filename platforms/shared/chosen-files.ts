// The files that the user chose, by their object URLs, for `util.upload`. To fetch such a URL would lose the file's
// name, and a Content-Security-Policy may forbid it. They are kept for the life of the page, which costs little: a
// chosen file is only a handle to the disk, and a scaled photo is small.
const chosen = new Map<string, Blob>();

/** An object URL that `util.upload` takes for this file, whichever platform chose it and whichever uploads it. */
export function pathOf(file: Blob): string {
  const path = URL.createObjectURL(file);
  chosen.set(path, file);
  return path;
}

export const chosenFile = (path: string): Blob | undefined => chosen.get(path);
