import type { Codec } from '../codecs/codec'
import { createCode } from '../codecs/registry'
import { range } from '../math/combinations'
import type { Part, Scenario } from '../scenario/scenario'
import { AddressSpace } from './address-space'
import { Dram } from './dram'
import { OnDieCodec } from './on-die-codec'
import { ArrayPlane, type Plane } from './plane'

export interface PlacedPart {
  part: Part
  plane: Plane
}

/** The words that the engines play, and where their bits are. */
export interface Organisation {
  codec: Codec
  space: AddressSpace
  parts: PlacedPart[]
  dram?: Dram
  /** A line is what one access takes. It is several of these words, or under on-die ECC it may be part of one. */
  wordsPerLine: number
  linesPerWord: number
}

export function organise({ code, memory, part, checkPart }: Scenario): Organisation {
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
  const place = (part: Part, bits: number[]): PlacedPart => ({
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
