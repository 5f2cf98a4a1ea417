// Puts the shop into a simulated container, which notes what it is asked about its spinner.
import { simulateContainer } from 'quick-dispatch/testing';

const asked: string[] = [];
Object.assign(self, { asked });

simulateContainer({
  os: 'android',
  handlers: {
    'ui.showWaiting': () => void asked.push('show'),
    'ui.closeWaiting': () => void asked.push('close'),
  },
});
