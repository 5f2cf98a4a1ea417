/// <reference types="quick-dispatch/global" />

async function remove() {
  const { which } = await quick.ui.confirm('Delete this order?');
  return which === 1;
}
