import { stubApi } from 'quick-dispatch/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApp } from 'vue';
import DeleteButton from './DeleteButton.vue';
import { quick } from './quick.js';

test('deletes the order when the user agrees', async () => {
  onTestFinished(stubApi(quick, 'ui.confirm', () => ({ which: 1 })));
  const page = document.createElement('main');
  createApp(DeleteButton).mount(page);

  page.querySelector('button').click();
  await vi.waitFor(() => expect(page.textContent).toBe('Deleted'));
});
