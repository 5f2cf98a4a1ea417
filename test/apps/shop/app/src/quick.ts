import { createQuick } from 'quick-dispatch';
import { container } from 'quick-dispatch/platforms/container';
import { h5 } from 'quick-dispatch/platforms/h5';
import { pay } from 'shop-pay';
import { request } from './server.js';

export interface Order {
  id: number;
  name: string;
  cents: number;
}

export const quick = createQuick({ answers: 'return', platforms: [container(), h5(), pay()] })
  .extendApi('session', {
    namespace: 'refresh',
    os: ['h5'],
    runCode() {
      return request<string>(this.call, 'POST', '/session');
    },
  })
  .extendModule('order', [
    {
      namespace: 'list',
      os: ['h5'],
      runCode() {
        return request<Order[]>(this.call, 'GET', '/orders');
      },
    },
    {
      namespace: 'offers',
      os: ['h5'],
      runCode() {
        return request<string[]>(this.call, 'GET', '/offers');
      },
    },
    {
      namespace: 'remove',
      os: ['h5'],
      runCode(id: number) {
        return request<boolean>(this.call, 'DELETE', `/orders/${id}`);
      },
    },
  ]);
