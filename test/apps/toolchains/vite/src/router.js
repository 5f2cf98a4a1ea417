import { createRouter, createWebHashHistory } from 'vue-router';
import DeleteButton from './DeleteButton.vue';
import { quick } from './quick.js';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', redirect: '/order' },
    { path: '/order', component: DeleteButton, meta: { title: 'Your order' } },
    { path: '/help', component: { render: () => 'Help' } },
    { path: '/admin', component: DeleteButton, meta: { title: 'Admin' }, beforeEnter: () => false },
  ],
});

router.afterEach((to, _from, failure) => {
  if (!failure) quick.navigator.setTitle(to.meta.title ?? 'My shop'); // a guard may have blocked the way
});
