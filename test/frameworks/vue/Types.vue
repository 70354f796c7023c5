<script setup lang="ts">
import { columns } from '../orders.js';
</script>

<template>
  <cw-split-panel class="frame">
    <nav dock="start" v-bind="{ size: '15rem' }" />
    <cw-scroll-panel dock="end" size="200" min-size="8rem" />
    <cw-cell-table ref="table" :columns="columns" selection-mode="multi" page-size="15" style="height: 30rem" />
    <cw-button key="send" slot="footer" type="submit" formaction="/orders" />
    <cw-text-box @change="(event) => event.currentTarget.value" />
  </cw-split-panel>

  <!-- @vue-expect-error There is no such tag. -->
  <cw-tabel />
  <!-- @vue-expect-error There is no such property. -->
  <cw-cell-table :colums="columns" />
  <!-- @vue-expect-error A page size is a number. -->
  <cw-cell-table pageSize="many" />
  <!-- @vue-expect-error There is no such mode. -->
  <cw-cell-table selection-mode="many" />
  <!-- @vue-expect-error There is no such event. -->
  <cw-cell-table @cw-sorted="() => {}" />
  <!-- @vue-expect-error A sort event has no filters. -->
  <cw-cell-table @cw-sort="(event) => event.filters" />
  <!-- @vue-expect-error An order has no such field. -->
  <cw-cell-table :columns="[{ field: 'costumer' }] satisfies typeof columns" />
</template>
