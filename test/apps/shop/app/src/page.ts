import { withMeta } from 'quick-dispatch';
import { quick, type Order } from './quick.js';

const byId = <Found extends HTMLElement>(id: string) => document.getElementById(id) as Found;

/** The stages have told the user and the service of a failure, so a handler only stops. */
const handler = (work: () => Promise<unknown>) => () => work().catch(() => {});

let orders: Order[] = [];

function show(list: Order[]) {
  orders = list;
  const rows = list.map(({ id, name }) => {
    const button = Object.assign(document.createElement('button'), { textContent: `Remove ${name}` });
    button.onclick = handler(() => remove(id));
    const row = document.createElement('li');
    row.append(button);
    return row;
  });
  byId('orders').replaceChildren(...rows);
}

async function reload() {
  const [list, offers] = await Promise.all([quick.order.list(), quick.order.offers()]);
  show(list);
  byId('offers').textContent = offers.join(', ') || 'No offers';
}

async function remove(id: number) {
  const { which } = await quick.ui.confirm('Remove it?');
  if (which === 1 && (await quick.order.remove(id))) show(orders.filter((order) => order.id !== id));
}

async function pay() {
  const cents = orders.reduce((sum, order) => sum + order.cents, 0);
  const { receipt } = await quick.pay.charge({ cents, card: byId<HTMLInputElement>('card').value });
  byId('receipt').textContent = `Receipt ${receipt}`;
}

byId('reload').onclick = handler(reload);
byId('pay').onclick = handler(pay);
byId('sync').onclick = handler(async () => show(await quick.order.list(withMeta({}, { spinner: false }))));
