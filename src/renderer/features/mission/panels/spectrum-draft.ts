import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Document } from 'yaml'
import type { Edit } from '@shared/base/yaml/edit'
import { responseKeys } from '@shared/mechanisms/upsets/test-data'
import { fold } from '@shared/radiation/fold'
import { thinSpectrum } from '@shared/radiation/plot'
import { readSpectrum } from '@shared/radiation/read'
import type { Spectrum } from '@shared/radiation/spectrum'
import { textOf } from '@renderer/forms/form-data'
import { lossNotes } from '@renderer/forms/side-effects'
import { useFormStore } from '@renderer/forms/store'
import { readDataFile } from '@renderer/platform/data-file'
import { messageOf } from '@renderer/state/messages'
import { useScenarioStore } from '@renderer/state/scenario'

const CURVE_KEYS = ['onset', 'width', 'power', 'plateau'] as const
/** The keys of a part whose rate a folded one may replace. */
export const STATED_RATE_KEYS = ['upsetRate', 'crossSection']

/** A spectrum and a Weibull curve on their way into the scenario. */
export const useSpectrumDraftStore = defineStore('spectrum-draft', () => {
  const scenario = useScenarioStore()
  const form = useFormStore()
  const file = shallowRef<{ name: string; spectrum: Spectrum }>()
  const fileProblem = ref<string>()
  const typed = ref<Record<string, string>>({})
  /** Whether the part's other stated rates go. Otherwise the folded rate adds to them. */
  const replace = ref(true)
  const applied = ref<{ problem?: string; text: string }>()
  watch([file, typed, replace], () => (applied.value = undefined), { deep: true, flush: 'sync' })

  const particle = computed(() => file.value?.spectrum.particle ?? 'ions')
  const stated = computed(() =>
    Object.fromEntries(
      [...CURVE_KEYS, 'box'].map((key) => [
        key,
        [form.written(['part', particle.value, key]) ?? []].flat().map(textOf).join(', '),
      ]),
    ),
  )
  // A field follows the part, or Apply would write an old value back. What is typed in the others stays.
  watch(
    stated,
    (now, before) => {
      for (const key of Object.keys(now)) if (now[key] !== before[key]) typed.value[key] = now[key]
    },
    { flush: 'sync' },
  )
  watch(
    () => scenario.opened,
    () => {
      file.value = fileProblem.value = undefined
      replace.value = true
    },
    { flush: 'sync' },
  )
  /** Whether the scenario has another spectrum of these particles, which Apply would replace. */
  const displaces = computed(() => {
    const given = form.written(['environment', particle.value])
    return given !== undefined && textOf(given) !== textOf({ points: file.value?.spectrum.points })
  })

  const written = computed(() => {
    const box = particle.value === 'ions' && typed.value.box?.trim()
    return {
      ...Object.fromEntries(CURVE_KEYS.map((key) => [key, typed.value[key]?.trim() ?? ''])),
      ...(box && { box: box.split(/\s*[,×]\s*/) }),
    }
  })
  const checked = computed(() => responseKeys[particle.value].safeParse(written.value))
  const curve = computed(() => checked.value.data)
  const folded = computed(() => {
    if (!file.value || !curve.value) return undefined
    try {
      return { rate: fold(file.value.spectrum, curve.value, Reflect.get(curve.value, 'box')) }
    } catch (error) {
      return { problem: messageOf(error) }
    }
  })

  function problemAt(key: string): string | undefined {
    if (!typed.value[key]?.trim()) return undefined
    return checked.value.error?.issues.find(({ path }) => path[0] === key)?.message
  }

  async function open(picked: File): Promise<void> {
    try {
      const whole = readSpectrum(await readDataFile(picked))
      const otherKind = !file.value || whole.particle !== particle.value
      file.value = { name: picked.name, spectrum: { ...whole, points: thinSpectrum(whole) } }
      fileProblem.value = undefined
      if (otherKind) typed.value = { ...stated.value }
    } catch (error) {
      fileProblem.value = `${picked.name}: ${messageOf(error)}`
    }
  }

  function apply(): void {
    const onOneLine = (value: unknown): unknown => new Document().createNode(value, { flow: true })
    const others = replace.value ? STATED_RATE_KEYS : []
    const before = form.data
    const problem = scenario.editIfValid(
      [['environment', particle.value], { points: onOneLine(file.value!.spectrum.points) }],
      [['part', particle.value], { ...written.value, power: curve.value!.power }],
      ...others.map((key): Edit => [['part', key], undefined]),
    )
    if (!problem) form.tell('Spectrum applied', lossNotes(before, form.data, 'part', []))
    applied.value = { problem, text: scenario.text }
  }

  return {
    file,
    fileProblem,
    typed,
    replace,
    applied,
    particle,
    displaces,
    curve,
    folded,
    problemAt,
    open,
    apply,
  }
})
