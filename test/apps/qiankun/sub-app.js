import { createQuick } from 'quick-dispatch';
import { container } from 'quick-dispatch/platforms/container';
import { h5 } from 'quick-dispatch/platforms/h5';

export let quick;

export async function bootstrap() {}

export async function mount() {
  quick = createQuick({ platforms: [container(), h5()] });
  await quick.config();
}

export async function unmount() {
  quick.dispose();
}
