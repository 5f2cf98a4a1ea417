/** How long a toast shows, in ms. The named lengths are Android's. */
export const toastMs = (duration: number | 'short' | 'long' = 'short'): number =>
  duration === 'short' ? 2000 : duration === 'long' ? 3500 : duration;
