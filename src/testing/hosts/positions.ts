// A position in `results` is in GCJ-02, as a call gives it by default. A host that is asked for WGS-84 converts it.
import { toGcj02, toWgs84, type Position } from '../../catalog/index.js';

/**
 * The same place in WGS-84. `toWgs84` alone is a centimetre out, so a page that converts it back would not get the
 * very numbers that the test set. Each step here takes off what is left of that error.
 */
export function inWgs84(position: Position): Position {
  const guess = toWgs84(position);
  for (let step = 0; step < 8; step++) {
    const back = toGcj02(guess);
    guess.longitude += position.longitude - back.longitude;
    guess.latitude += position.latitude - back.latitude;
  }
  return guess;
}

export const inSystem = ({ longitude, latitude }: Position, isGcj02: boolean): Position =>
  isGcj02 ? { longitude, latitude } : inWgs84({ longitude, latitude });
