import { readFileSync } from 'node:fs';

const simulator = readFileSync('node_modules/quick-dispatch/dist/quick.simulate.js', 'utf8');
const start = `{
  const host = new URLSearchParams(location.search).get('host');
  if (host) self.phone = simulateHost(host);
}`;

const simulatedHost = {
  name: 'simulated-host',
  apply: 'serve',
  transformIndexHtml: () => [{ tag: 'script', injectTo: 'head', children: `${simulator}\n${start}` }],
};

export default { plugins: [simulatedHost] };
