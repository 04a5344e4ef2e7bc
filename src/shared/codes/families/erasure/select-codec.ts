import { type Bits, getBit, weight } from '@shared/base/math/bits'
import { Status } from '../../contract/codec'
import { ErasureCodec } from './erasure-codec'

/**
 * Of the double errors that have the syndrome, picks the one that the flags point to: figure 6 of Evain, Savin
 * and Gherman. A lone flag need only be on one bit of the pair; among several, both bits need one.
 */
export class SelectCodec extends ErasureCodec {
  protected decodeMultiple(syndrome: number, data: Bits, erasures?: Bits): Status {
    if (!erasures) return Status.Detected
    const lone = weight(erasures) === 1
    let first = -1
    let second = -1
    for (let i = 0; i < erasures.length; i++) {
      for (let rest = erasures[i]; rest !== 0; rest &= rest - 1) {
        const bit = 32 * i + 31 - Math.clz32(rest & -rest)
        const partner = this.bitOf[syndrome ^ this.matrix.columns[bit]]
        const selected = lone ? partner >= 0 : partner > bit && getBit(erasures, partner) === 1
        if (!selected) continue
        if (first >= 0) return Status.Detected
        first = bit
        second = partner
      }
    }
    if (first < 0) return Status.Detected
    this.correct(data, first)
    this.correct(data, second)
    return Status.Corrected
  }
}
