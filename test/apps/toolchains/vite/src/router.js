import { createRouter, createWebHashHistory } from 'vue-router';
import DeleteButton from './DeleteButton.vue';
import { quick } from './quick.js';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', redirect: '/order' },
    { path: '/order', component: DeleteButton, meta: { title: 'Your order' } },
  ],
});

router.afterEach((to) => quick.navigator.setTitle(to.meta.title));
