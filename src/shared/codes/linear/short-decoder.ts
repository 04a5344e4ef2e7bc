import { type Bits, createBits, xorField } from '@shared/base/math/bits'
import type { Codec, Status } from '../contract/codec'

const MOST_DATA_BITS = 64
const MOST_CHECK_BITS = 12

/**
 * A syndrome decoder for the common word sizes, with the data first. It has no loop, and no branch that
 * depends on the word, which makes it twice as fast as the general one whose answers it tabulates.
 */
export class ShortDecoder {
  static suits(n: number, k: number): boolean {
    return k <= MOST_DATA_BITS && n > k && n - k <= MOST_CHECK_BITS
  }

  /** Four entries a syndrome: the flips of the two elements of data, the status, and one unused. */
  private readonly answers: Int32Array
  private readonly lastMask: number

  constructor(
    private readonly n: number,
    private readonly k: number,
    private readonly tables: Int32Array,
    decode: Codec['decode'],
  ) {
    this.lastMask = (-1 >>> (-k & 31)) | 0
    this.answers = new Int32Array(4 << (n - k))
    const [word, data] = [createBits(n), createBits(k)]
    // A word of zero data has its check bits for a syndrome, but for the inverted ones, which are `tables[0]`.
    for (let syndrome = 0; syndrome < 1 << (n - k); syndrome++) {
      xorField(word.fill(0), k, n - k, syndrome ^ tables[0])
      this.answers[4 * syndrome + 2] = decode(word, data)
      this.answers.set(data, 4 * syndrome)
    }
  }

  decode(word: Bits, data: Bits): Status {
    const { n, tables: t, answers, lastMask } = this
    const low = word[0]
    let high = 0
    let syndrome =
      t[low & 255] ^ t[256 | ((low >>> 8) & 255)] ^ t[512 | ((low >>> 16) & 255)] ^ t[768 | (low >>> 24)]
    if (n > 32) {
      high = word[1]
      syndrome ^=
        t[1024 | (high & 255)] ^
        t[1280 | ((high >>> 8) & 255)] ^
        t[1536 | ((high >>> 16) & 255)] ^
        t[1792 | (high >>> 24)]
    }
    if (n > 64) {
      const top = word[2]
      syndrome ^= t[2048 | (top & 255)] ^ t[2304 | (top >>> 8)]
    }
    const at = syndrome << 2
    if (this.k > 32) {
      data[0] = low ^ answers[at]
      data[1] = (high & lastMask) ^ answers[at + 1]
    } else data[0] = (low & lastMask) ^ answers[at]
    return answers[at + 2] as Status
  }
}
