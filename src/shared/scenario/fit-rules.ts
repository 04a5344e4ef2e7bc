import { LIMITS } from '@shared/base/yaml/limits'
import type { Fault, Rule } from '@shared/base/yaml/section'
import type { Codec } from '@shared/codes/contract/codec'
import { sizeMemory } from '@shared/memory/keys'
import type { DramModule, Memory } from '@shared/memory/memory'
import { ON_DIE_DATA_BITS } from '@shared/memory/on-die-codec'
import type { WrittenMemory } from './protected-memory'

/** The code must fit the memory. */
export const fitRules: Rule<WrittenMemory>[] = [
  {
    reads: ['memory', 'code'],
    problem({ memory: written, code: { codec } }) {
      const memory = sizeMemory(written, codec)
      const fault =
        (memory.technology === 'dram' &&
          (misfitInRank(memory, codec) ?? misfitInRow(memory, codec) ?? misfitInLine(memory, codec))) ||
        misfitInSize(memory, codec)
      return fault && [fault]
    },
  },
  {
    reads: ['memory', 'code'],
    blames: 'memory.placement',
    problem: ({ memory, code }) =>
      memory.placement === 'tile' &&
      !code.codec.grid &&
      `The code ${code.family} has no grid of rows and columns to place as a tile. Expected "row", or a two-dimensional code.`,
  },
]

function misfitInSize({ technology, words, wordsPerRead = 1 }: Memory, { k }: Codec): Fault | undefined {
  const key = technology === 'dram' ? 'memory.rows' : 'memory.capacity'
  if (words > LIMITS.words)
    return { key, message: `Expected at most ${LIMITS.words} words of ${k} data bits in the memory.` }
  if (wordsPerRead > words)
    return {
      key: 'memory.wordsPerRead',
      message: `Expected at most the ${words} words that the memory holds.`,
    }
}

function misfitInRank(
  { devices, deviceWidth, onDieEcc }: DramModule,
  { n, symbols = [] }: Codec,
): Fault | undefined {
  const [bus, share] = [devices * deviceWidth, n / devices]
  if (n % bus !== 0) {
    const shorter = Math.max(1, Math.floor(n / bus)) * bus
    const instead = n % deviceWidth === 0 ? `, or "devices: ${n / deviceWidth}"` : ''
    const message = `A word of ${n} bits does not fill whole columns of ${devices} x${deviceWidth} devices. Expected a multiple of ${bus} bits, such as ${shorter} or ${shorter + bus}${instead}.`
    return { key: 'code', message }
  }
  const deviceOf = (bit: number): number => Math.floor(bit / share)
  const split = symbols.find((bits) => bits.some((bit) => deviceOf(bit) !== deviceOf(bits[0])))
  if (split) {
    const message = `A symbol of ${split.length} bits lies across two devices, since each holds ${share} consecutive bits of a word. Expected symbols whose size divides ${share}.`
    return { key: 'code', message }
  }
  if (onDieEcc && ON_DIE_DATA_BITS % share !== 0) {
    const message = `Each device holds ${share} bits of a word, which does not divide the ${ON_DIE_DATA_BITS} that its own code guards. Expected a word of ${bus} bits times a power of 2, up to ${devices * ON_DIE_DATA_BITS}.`
    return { key: 'memory.onDieEcc', message }
  }
}

function misfitInRow(
  { devices, deviceWidth, columns, interleave, onDieEcc }: DramModule,
  { n }: Codec,
): Fault | undefined {
  const [word, taken] = onDieEcc
    ? ['on-die word', ON_DIE_DATA_BITS / deviceWidth]
    : ['word', n / (devices * deviceWidth)]
  if (columns % taken !== 0) {
    const message = `Each ${word} takes ${taken} columns, which does not divide a row of ${columns}. Expected a multiple of ${taken}, such as ${Math.ceil(columns / taken) * taken}.`
    return { key: 'memory.columns', message }
  }
  if ((columns / taken) % interleave !== 0) {
    return {
      key: 'memory.interleave',
      message: `A row holds ${columns / taken} ${word}s. Expected a divisor of that, not ${interleave}.`,
    }
  }
}

function misfitInLine(
  { devices, wordsPerRow, wordsPerRead = 1, onDieEcc }: DramModule,
  { n }: Codec,
): Fault | undefined {
  const key = 'memory.wordsPerRead'
  if (wordsPerRow % wordsPerRead !== 0)
    return {
      key,
      message: `A row holds ${wordsPerRow} words. Expected a divisor of that, not ${wordsPerRead}.`,
    }
  const together = ON_DIE_DATA_BITS / (n / devices)
  if (onDieEcc && together % wordsPerRead !== 0 && wordsPerRead % together !== 0) {
    const message = `A device's own code guards its share of ${together} words together. Expected a divisor or a multiple of that, not ${wordsPerRead}.`
    return { key, message }
  }
}
