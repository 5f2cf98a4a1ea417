import { createApp } from 'vue';
import { RouterView } from 'vue-router';
import { router } from './router.js';

createApp(RouterView).use(router).mount('main');
// For the test to navigate with.
window.router = router;
