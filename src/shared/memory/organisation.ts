import { range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import type { Codec } from '@shared/codes/contract/codec'
import { AddressSpace } from './address-space'
import { Dram } from './dram'
import type { Memory } from './memory'
import { OnDieCodec } from './on-die-codec'
import { ArrayPlane, type Plane } from './plane'

/** A memory, its code and its parts, of which this folder needs to know nothing more. */
export interface Build<Part> {
  code: string
  memory: Memory
  part: Part
  checkPart?: Part
}

export interface PlacedPart<Part> {
  part: Part
  plane: Plane
}

/** The words that the engines play, and where their bits are. */
export interface Organisation<Part = unknown> {
  codec: Codec
  space: AddressSpace
  parts: PlacedPart<Part>[]
  dram?: Dram
  /** A line is what one access takes. It is several of these words, or under on-die ECC it may be part of one. */
  wordsPerLine: number
  linesPerWord: number
}

export function organise<Part>({ code, memory, part, checkPart }: Build<Part>): Organisation<Part> {
  const { codec } = createCode(code)
  const { wordsPerRead = 1 } = memory
  if (memory.technology === 'dram') {
    const onDie = memory.onDieEcc ? new OnDieCodec(codec, memory.devices, wordsPerRead) : undefined
    const beats = ((onDie?.words ?? 1) * codec.n) / (memory.devices * memory.deviceWidth)
    const dram = new Dram(memory, (onDie ?? codec).n / memory.devices, beats)
    return {
      codec: onDie ?? codec,
      space: dram.space,
      parts: [{ part, plane: dram }],
      dram,
      wordsPerLine: Math.max(1, wordsPerRead / (onDie?.words ?? 1)),
      linesPerWord: onDie?.lines ?? 1,
    }
  }
  const tile = memory.placement === 'tile' ? codec.grid : undefined
  const place = (part: Part, bits: number[]): PlacedPart<Part> => ({
    part,
    plane: new ArrayPlane(memory, bits, tile),
  })
  const [bits, data] = [range(codec.n), new Set(codec.dataPositions)]
  const parts = checkPart
    ? [
        place(
          part,
          bits.filter((bit) => data.has(bit)),
        ),
        place(
          checkPart,
          bits.filter((bit) => !data.has(bit)),
        ),
      ]
    : [place(part, bits)]
  return {
    codec,
    space: new AddressSpace([memory.words]),
    parts: parts.filter(({ plane }) => plane.bits.length > 0),
    wordsPerLine: wordsPerRead,
    linesPerWord: 1,
  }
}
