import { Observable, type Observer, type Subscriber, type Subscription } from 'rxjs';
import type { DispatchEvent, EventBody } from '../types.js';
import { isFunction } from '../values.js';

type Listener = Partial<Observer<DispatchEvent>> | ((event: DispatchEvent) => void) | null;

/** The stream behind `events$`. */
export class Events {
  readonly stream: Observable<DispatchEvent>;
  /** Check this before building an event. */
  observed = false;
  /** Replaced, never changed: a subscriber that joins during an event starts with the next one. */
  private subscribers: Subscriber<DispatchEvent>[] = [];
  private completed = false;

  constructor(report: (error: unknown) => void) {
    const stream = (this.stream = new Observable<DispatchEvent>((subscriber) => {
      if (this.completed) return subscriber.complete();
      this.setSubscribers([...this.subscribers, subscriber]);
      return () => this.setSubscribers(this.subscribers.filter((other) => other !== subscriber));
    }));

    // rxjs rethrows a subscriber's error from a timer, which ends a Node process and all its calls.
    const subscribe = stream.subscribe.bind(stream) as (...args: unknown[]) => Subscription;
    stream.subscribe = (listener?: Listener, ...others: unknown[]): Subscription => {
      // An operator's own subscriber: it turns a throw into an error of its stream.
      if (!listener || 'unsubscribe' in listener) return subscribe(listener, ...others);
      const observer = (isFunction(listener) ? { next: listener } : listener) as Partial<Observer<DispatchEvent>>;
      const next = (event: DispatchEvent): void => {
        try {
          observer.next?.(event);
        } catch (error) {
          report(error);
        }
      };
      return subscribe(next, null, others[1] ?? (() => observer.complete?.()));
    };
  }

  send({ id, api, os }: { id: number; api: string; os: string }, body: EventBody): void {
    const event = Object.assign({ type: body.type, id, api, os, time: Date.now() }, body) as DispatchEvent;
    for (const subscriber of this.subscribers) subscriber.next(event);
  }

  complete(): void {
    this.completed = true;
    for (const subscriber of this.subscribers) subscriber.complete();
  }

  private setSubscribers(subscribers: Subscriber<DispatchEvent>[]): void {
    this.subscribers = subscribers;
    this.observed = subscribers.length > 0;
  }
}
