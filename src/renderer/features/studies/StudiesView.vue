<script setup lang="ts">
import type { Component } from 'vue'
import TabbedViews from '@renderer/components/TabbedViews.vue'
import { FORMS, useStudiesStore } from './store'

const components = Object.entries(
  import.meta.glob<Component>('./*/*Tab.vue', { eager: true, import: 'default' }),
)
const TABS = FORMS.map(({ kind, title }) => ({
  id: kind,
  title,
  component: components.find(([path]) => path.startsWith(`./${kind}/`))![1],
}))

const studies = useStudiesStore()
</script>

<template>
  <h2 class="spoken">Studies</h2>
  <TabbedViews v-model="studies.kind" class="inner-tabs" label="Studies" :views="TABS" />
</template>
