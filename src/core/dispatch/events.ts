import { Observable, type Observer, type Subscriber, type Subscription } from 'rxjs';
import { isCancel } from '../errors.js';
import type { DispatchEvent, EventBody } from '../types.js';
import { isFunction, isThenable } from '../values.js';
import { currentMaker, enter, leave, type Running } from './lineage.js';

type GivenObserver = Partial<Observer<DispatchEvent>> | ((event: DispatchEvent) => void) | null;

interface Recipient {
  readonly subscriber: Subscriber<DispatchEvent>;
  readonly hears: (api: string) => boolean;
}

/** The streams behind `events$` and `eventsOf`. */
export class Events {
  /** Replaced, never changed: a subscriber that joins during an event starts with the next one. */
  private recipients: Recipient[] = [];
  private completed = false;

  /** Check this before building an event. */
  get observed(): boolean {
    return this.recipients.length > 0;
  }

  streamOf(hears: (api: string) => boolean): Observable<DispatchEvent> {
    const stream = new Observable<DispatchEvent>((subscriber) => {
      if (this.completed) return subscriber.complete();
      this.recipients = [...this.recipients, { subscriber, hears }];
      return () => {
        this.recipients = this.recipients.filter((other) => other.subscriber !== subscriber);
      };
    });
    return reportingFailures(stream);
  }

  send(source: Running, body: EventBody): void {
    const { id, api, os } = source;
    const event = Object.assign({ type: body.type, id, api, os, time: Date.now() }, body) as DispatchEvent;
    const maker = enter('subscriber', source);
    try {
      for (const { subscriber, hears } of this.recipients) if (hears(api)) subscriber.next(event);
    } finally {
      leave(maker);
    }
  }

  complete(): void {
    this.completed = true;
    for (const { subscriber } of this.recipients) subscriber.complete();
  }
}

/**
 * Has `quick.error` get what a subscriber throws, or an async one rejects with. rxjs would throw that again from a timer,
 * which ends a Node process and all its calls.
 */
function reportingFailures(stream: Observable<DispatchEvent>): Observable<DispatchEvent> {
  const subscribe = stream.subscribe.bind(stream) as (...args: unknown[]) => Subscription;
  stream.subscribe = (given?: GivenObserver, onError?: unknown, onComplete?: unknown): Subscription => {
    // An operator's own subscriber turns a throw into an error of its stream, and is left to do so.
    if (!given || 'unsubscribe' in given) return subscribe(given, onError, onComplete);
    const observer = (isFunction(given) ? { next: given } : given) as Partial<Observer<DispatchEvent>>;
    const next = (event: DispatchEvent): void => {
      // This runs inside `send`, so the maker's record is that of the event's call.
      const { record } = currentMaker()!;
      const onRejected = (error: unknown): void => {
        // The promise may be that of a dialog which the subscriber opened, and backing out of one is no fault.
        if (!isCancel(error)) record.report(error);
      };
      try {
        const returned: unknown = observer.next?.(event);
        if (isThenable(returned)) returned.then(undefined, onRejected);
      } catch (error) {
        record.report(error);
      }
    };
    return subscribe(next, null, onComplete ?? (() => observer.complete?.()));
  };
  return stream;
}
