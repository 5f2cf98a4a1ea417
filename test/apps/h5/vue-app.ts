// A list, a form that hooks the back key while it is mounted, and a few more routes.
import { createApp, h, onMounted, onUnmounted } from 'vue';
import { createRouter, createWebHashHistory, createWebHistory, onBeforeRouteLeave, RouterView } from 'vue-router';

Object.assign(self, { presses: 0, mounted: [] });

const view = (name, setup = () => {}) => ({
  path: `/${name}`,
  component: {
    setup() {
      onMounted(() => mounted.push(name));
      setup();
      return () => h('h1', name);
    },
  },
});

self.hook = () => {
  const controller = new AbortController();
  quick.navigator.hookSysBack({ signal: controller.signal, success: () => (presses++, self.onPress?.()) });
  self.unhook = () => controller.abort();
  return self.unhook;
};

self.router = createRouter({
  history: location.hash ? createWebHashHistory() : createWebHistory(),
  routes: [
    ...['home', 'list', 'done', 'other'].map((name) => view(name)),
    view('form', () => {
      let unhook;
      onMounted(() => (unhook = hook()));
      onUnmounted(() => unhook());
    }),
    view('guarded', () => onBeforeRouteLeave(() => self.mayLeave())),
  ],
});
createApp(RouterView).use(router).mount('#app');
