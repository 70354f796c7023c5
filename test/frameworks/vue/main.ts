import 'cellwork/button.js';
import 'cellwork/cell-table.js';
import 'cellwork/check-box.js';
import 'cellwork/dialog-box.js';
import 'cellwork/list-box.js';
import 'cellwork/text-box.js';
import 'cellwork/vue.js';
import { createApp } from 'vue';
import Orders from './Orders.vue';

createApp(Orders).mount('#app');
