import type { Observable } from 'rxjs';
import { dispatcherOf } from './dispatch/dispatcher.js';
import type { ApiPattern, Known, Selected } from './infer/names.js';
import type { EventOf } from './infer/stages.js';
import { matchApi } from './patterns.js';
import type { QuickMembers } from './quick.js';

/**
 * The part of `events$` for some APIs, typed by them. `event.api` narrows it.
 *
 * @example eventsOf(quick, 'pay.*').subscribe((event) => event.type === 'success' && track(event.result.receipt))
 */
export function eventsOf<Apis, Pattern extends ApiPattern<Apis> | (string & {})>(
  quick: QuickMembers<Apis>,
  apis: Known<Apis, Pattern> | readonly Known<Apis, Pattern>[],
): Observable<EventOf<Apis, Selected<Apis, Pattern>>> {
  const dispatcher = dispatcherOf(quick);
  const matches = matchApi(apis);
  dispatcher.expectApis('eventsOf', apis);
  return dispatcher.events.streamOf(matches) as Observable<never>;
}
