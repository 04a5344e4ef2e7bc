import { createBits, equalBits, flipBit, getBit, setBit } from '@shared/base/math/bits'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'

/**
 * A DRAM module played word by word and read by read, with none of the engines' code. Rates are per device and
 * hour; `reads` and `writes` are per hour for the whole module. Returns how many missions end in each way.
 */
export function playPlainly(setup, missions) {
  const { codec } = createCode(setup.code)
  const random = new Random(7)
  const counts = { fine: 0, due: 0, sdc: 0 }
  for (let mission = 0; mission < missions; mission++) counts[playOne(setup, codec, random)]++
  return counts
}

function playOne(setup, codec, random) {
  const { devices, deviceWidth, banks, rows, columns } = setup.memory
  const share = codec.n / devices
  const perRow = columns / (share / deviceWidth)
  const words = Array.from({ length: banks * rows * perRow }, (_, index) => ({
    bank: Math.floor(index / perRow / rows),
    row: Math.floor(index / perRow) % rows,
    place: index % perRow,
    flipped: [],
    lasting: [],
  }))
  const [data, decoded, stored, written] = [codec.k, codec.k, codec.n, codec.n].map(createBits)
  random.fill(data, codec.k)
  codec.encode(data, written)

  function strike(mode, lifetime, time) {
    const centre = words[random.below(words.length)]
    const count = { bit: 1, word: deviceWidth, column: deviceWidth }[mode] ?? share
    const first = count * random.below(codec.n / count)
    const same = { column: ['bank', 'place'], row: ['bank', 'row'], bank: ['bank'], device: [] }[mode]
    for (const word of same ? words.filter((w) => same.every((key) => w[key] === centre[key])) : [centre]) {
      const pattern = 1 + random.below(2 ** count - 1)
      for (let bit = 0; bit < count; bit++) {
        if (!((pattern >> bit) & 1)) continue
        if (lifetime === 0) word.flipped.push(first + bit)
        else word.lasting.push({ bit: first + bit, until: time + lifetime })
      }
    }
  }

  function read(word, time) {
    if (word.flipped.length + word.lasting.length === 0) return 'fine'
    stored.set(written)
    for (const bit of word.flipped) flipBit(stored, bit)
    for (const { bit, until } of word.lasting) if (until > time) setBit(stored, bit, 1 - getBit(written, bit))
    if (codec.decode(stored, decoded) === Status.Detected) return 'due'
    return equalBits(decoded, data) ? 'fine' : 'sdc'
  }

  const events = []
  const atRate = (rate, act) => {
    if (!rate) return
    for (let time = random.exponential() / rate; time < setup.hours; time += random.exponential() / rate)
      events.push({ time, act })
  }
  const anyWord = () => words[random.below(words.length)]
  const scrub = (word, time) => {
    const outcome = read(word, time)
    word.flipped = []
    return outcome
  }
  for (const [mode, { transient, permanent }] of Object.entries(setup.rates)) {
    atRate(devices * transient, (time) => strike(mode, 0, time))
    atRate(devices * permanent, (time) => strike(mode, Infinity, time))
  }
  atRate(devices * setup.interrupts?.rate, (time) => strike('device', setup.interrupts.recovery, time))
  atRate(setup.reads, (time) => read(anyWord(), time))
  atRate(setup.writes, () => void (anyWord().flipped = []))
  if (setup.pass === undefined) atRate(words.length / setup.period, (time) => scrub(anyWord(), time))
  else {
    for (let start = 0; start < setup.hours; start += setup.period)
      words.forEach((word, index) =>
        events.push({ time: start + (setup.pass * index) / words.length, act: (time) => scrub(word, time) }),
      )
  }
  for (const word of words) events.push({ time: setup.hours, act: (time) => read(word, time) })

  for (const { time, act } of events.sort((a, b) => a.time - b.time)) {
    const outcome = act(time)
    if (outcome === 'due' || outcome === 'sdc') return outcome
  }
  return 'fine'
}
