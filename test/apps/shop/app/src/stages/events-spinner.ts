import { eventsOf } from 'quick-dispatch';
import { quick } from '../quick.js';

const open = new Set<number>();

eventsOf(quick, 'order.*').subscribe(({ type, id }) => {
  if (type === 'start') {
    if (open.add(id).size === 1) quick.ui.showWaiting();
  } else if (open.delete(id) && !open.size) quick.ui.closeWaiting();
});
