<script setup lang="ts">
import type { PublishedCost, PublishedFigure } from '@shared/codes/logic/cost'
import { publishedCell } from '@shared/studies/codes/hardware'
import { computed } from 'vue'

const props = defineProps<{ published: PublishedCost[] }>()

const FIGURES = { area: 'Area', delay: 'Delay', power: 'Power' } as const

/** Only figures of one source and process share a table. */
const groups = computed(() => {
  const captionOf = ({ process, source }: PublishedCost): string => `Process: ${process}. ${source}.`
  return [...new Set(props.published.map(captionOf))].map((caption) => ({
    caption,
    circuits: props.published.filter((one) => captionOf(one) === caption),
  }))
})

/** The column is narrow, and a number must stay with its unit. */
const unbrokenCell = (figure?: PublishedFigure): string => publishedCell(figure).replace(' ', '\u00a0')
</script>

<template>
  <section class="card padded">
    <h3>Published figures, not measured by Scrubjay</h3>
    <table class="ruled" v-for="{ caption, circuits } in groups" :key="caption">
      <caption class="muted small">
        {{
          caption
        }}
      </caption>
      <thead class="muted small">
        <tr>
          <th scope="col">Circuit</th>
          <th v-for="name in FIGURES" :key="name" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(one, index) in circuits" :key="index">
          <th scope="row">{{ one.circuit }}</th>
          <td v-for="(_, figure) in FIGURES" :key="figure">{{ unbrokenCell(one[figure]) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 8px;
}
caption,
th,
td {
  padding: 3px 12px 3px 0;
  font-weight: 400;
  text-align: left;
  vertical-align: baseline;
}
</style>
