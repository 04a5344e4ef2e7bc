import { expect, it } from 'vitest'
import { setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { type ParityCheck, singleErrors, withIdentity } from '@shared/codes/linear/parity-check'
import { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const create = (matrix: ParityCheck, correctable = singleErrors(matrix)) =>
  new SyndromeCodec({ matrix, correctable, guarantees: [] })

it('takes check bits anywhere, as in the original order of the (7,4) code', () => {
  const codec = create({ columns: range(7, 1), checkPositions: [0, 1, 3] })
  const trial = new Trial(codec, bitsAt(4, [0, 2, 3]))
  expect(codec.dataPositions).toEqual([2, 4, 5, 6])
  expect(setPositions(trial.word)).toEqual([1, 2, 5, 6])
  expect(range(7).map((bit) => trial.read([bit]))).toEqual(Array(7).fill('corrected'))
})

it('corrects the listed patterns and flags others with 32 rows', () => {
  const random = new Random(1)
  const columns = range(40).map(() => random.int32() >>> 0)
  const matrix = withIdentity(columns, 32)
  const correctable = singleErrors(matrix)
  flipPatterns(range(72), 2).forEach((pair) => correctable.push([...pair]))
  const codec = create(matrix, correctable)
  const trial = new Trial(codec, randomBits(40, random))
  expect(correctable.filter((pattern) => trial.read(pattern) !== 'corrected')).toEqual([])
  expect(countOutcomes(codec, 3)).toEqual([0, 59640, 0])
})

it.each([
  [withIdentity([3, 3], 2), 'no syndrome of its own'],
  [withIdentity([0], 2), 'no syndrome of its own'],
  [withIdentity([7], 2), 'more than 2 rows'],
  [withIdentity([7], 33), '1 to 32 rows'],
  [{ columns: [1, 2, 3], checkPositions: [1, 2] }, 'identity'],
])('refuses a matrix that cannot do what is asked (%#)', (matrix, message) => {
  expect(() => create(matrix)).toThrow(message)
})
