<script setup lang="ts">
import type { EditEvent } from 'cellwork/cell-table.js';
import type { Sort } from 'cellwork/data.js';
import { ref } from 'vue';
import { columns, emptyDraft, firstOrders } from '../orders.js';

// These are deeply reactive, so the table is given proxies of its columns, Cells and rows.
const shown = ref(columns);
const orders = ref(firstOrders);
const sort = ref<Sort>([]);
const paged = ref(false);
const open = ref(false);
const draft = ref({ ...emptyDraft });

function add() {
  const { customer, rating } = draft.value;
  orders.value = [...orders.value, { id: orders.value.length + 1, customer, rating: Number(rating) }];
  draft.value = { ...emptyDraft };
  open.value = false;
}

function save({ key, column, newValue }: EditEvent) {
  orders.value = orders.value.map((order) => (order.id === key ? { ...order, [column]: newValue } : order));
}
</script>

<template>
  <cw-button @click="open = true">New order</cw-button>
  <cw-button @click="paged = !paged">Paging</cw-button>
  <cw-cell-table
    label="Orders"
    row-key="id"
    :columns="shown"
    :rows="orders"
    :sort="sort"
    :pageSize="paged ? 1 : undefined"
    @cw-sort="sort = $event.sort"
    @cw-edit="save"
  />
  <output>{{ JSON.stringify({ sort, open, draft, customers: orders.map((order) => order.customer) }) }}</output>
  <cw-dialog-box caption="Order" :open="open" @cw-close="open = false">
    <form @submit.prevent="add">
      <cw-text-box v-model="draft.customer" label="Customer" required />
      <cw-list-box v-model="draft.rating" label="Rating">
        <option v-for="rating in 3" :key="rating">{{ rating }}</option>
      </cw-list-box>
      <cw-check-box v-model="draft.urgent" type="checkbox" label="Urgent" />
      <cw-button type="submit">Add</cw-button>
    </form>
  </cw-dialog-box>
</template>
