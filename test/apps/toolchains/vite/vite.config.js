import vue from '@vitejs/plugin-vue';

export default ({ isSsrBuild }) => ({
  plugins: [vue()],
  esbuild: { jsx: 'automatic' },
  build: isSsrBuild ? { outDir: 'server' } : { rollupOptions: { input: ['vue.html', 'react.html'] } },
});
