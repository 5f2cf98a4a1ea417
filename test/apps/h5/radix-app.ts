// A Radix dialog, which traps the focus, locks scrolling, and closes on Escape or a press outside.
import * as Dialog from '@radix-ui/react-dialog';
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [open, setOpen] = useState(true);
  self.setOpen = setOpen;
  const content = h(
    Dialog.Content,
    { id: 'theirs', style: { position: 'fixed', top: 0 } },
    h(Dialog.Title, null, 'Order'),
    h('input', { id: 'own', defaultValue: 'kept' }),
  );
  const overlay = h(Dialog.Overlay, { style: { position: 'fixed', inset: 0 } });
  return h(Dialog.Root, { open, onOpenChange: setOpen }, h(Dialog.Portal, null, overlay, content));
}

createRoot(document.getElementById('app')).render(h(App));
