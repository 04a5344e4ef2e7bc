<script setup lang="ts">
/** The first row is the heading, and the first cell of each other row names it. */
defineProps<{ label: string; rows: string[][] }>()
</script>

<template>
  <div class="card">
    <table :aria-label="label">
      <thead>
        <tr class="muted">
          <th v-for="heading in rows[0]" :key="heading" scope="col">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[name, ...cells] in rows.slice(1)" :key="name">
          <th scope="row">{{ name }}</th>
          <td v-for="(cell, index) in cells" :key="index">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  width: 100%;
}
th,
td {
  padding: 4px 12px;
  text-align: left;
}
td:not(:last-child) {
  white-space: nowrap;
}
thead th {
  font-size: 12px;
  font-weight: 400;
}
tbody tr {
  border-top: 1px solid var(--grid);
}
tbody th {
  font-weight: 600;
}
</style>
