import vue from '@vitejs/plugin-vue';

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('cw-') } } })],
  build: { rolldownOptions: { input: ['react/index.html', 'vue/index.html'] } },
  base: './',
};
