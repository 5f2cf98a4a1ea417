// Fetching an object URL would lose the file's name, and a Content-Security-Policy may forbid it.
// A chosen file is only a handle to the disk, so keeping it costs little.
const chosen = new Map<string, Blob>();

/** An object URL that `util.upload` takes for this file, whichever platform chose it and whichever uploads it. */
export function pathOf(file: Blob): string {
  const path = URL.createObjectURL(file);
  chosen.set(path, file);
  return path;
}

export const chosenFile = (path: string): Blob | undefined => chosen.get(path);
