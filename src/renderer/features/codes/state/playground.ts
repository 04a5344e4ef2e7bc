import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { InputError } from '@shared/base/errors/input-error'
import { createBits, setBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { formatHex, parseBits } from '@shared/base/text/bit-text'
import { createCode } from '@shared/codes/catalogue/registry'
import { useScenarioStore } from '@renderer/state/scenario'
import { tryWord } from './trial'

const toggled = (bits: number[], bit: number): number[] =>
  bits.includes(bit) ? bits.filter((other) => other !== bit) : [...bits, bit].sort((a, b) => a - b)

/** One word, the damage done to it by hand, and what its decoder makes of that. */
export const usePlaygroundStore = defineStore('playground', () => {
  const random = new Random(1)
  const code = shallowRef(createCode(useScenarioStore().parsed?.code ?? 'hsiao:k=32'))
  const data = shallowRef(createBits(code.value.codec.k))
  const dataText = ref('')
  const dataProblem = ref<string>()
  const flipped = shallowRef<number[]>([])
  const erased = shallowRef<number[]>([])
  /** The bit that the keyboard is on. */
  const cursor = ref(0)

  const trial = computed(() => tryWord(code.value.codec, data.value, flipped.value, erased.value))

  /** Text that is not valid leaves the data as they were. */
  function typeData(text: string): void {
    dataText.value = text
    try {
      data.value = parseBits(text, code.value.codec.k, 'The data')
      dataProblem.value = undefined
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      dataProblem.value = error.message
    }
  }

  function fill(kind: 'random' | 'zeros' | 'ones'): void {
    const { k } = code.value.codec
    const bits = createBits(k)
    if (kind === 'random') random.fill(bits, k)
    if (kind === 'ones') for (const bit of range(k)) setBit(bits, bit, 1)
    typeData(formatHex(bits, k))
  }

  function repair(): void {
    flipped.value = erased.value = []
  }

  function choose(spec: string): void {
    const next = createCode(spec)
    if (next.spec === code.value.spec) return
    const old = code.value.codec
    code.value = next
    // Two decoders for words of one size are best compared on the same damage.
    if (next.codec.n !== old.n) repair()
    if (!next.codec.usesErasures) erased.value = []
    if (next.codec.k !== old.k) fill('random')
    cursor.value = Math.min(cursor.value, next.codec.n - 1)
  }

  function flip(bit: number): void {
    cursor.value = bit
    flipped.value = toggled(flipped.value, bit)
  }

  function erase(bit: number): void {
    cursor.value = bit
    if (code.value.codec.usesErasures) erased.value = toggled(erased.value, bit)
  }

  function flipAny(): void {
    const whole = range(code.value.codec.n).filter((bit) => !flipped.value.includes(bit))
    if (whole.length > 0) flip(whole[random.below(whole.length)])
  }

  fill('random')
  const state = { code, data, dataText, dataProblem, flipped, erased, cursor, trial }
  return { ...state, typeData, fill, repair, choose, flip, erase, flipAny }
})
