import { CHIPKILL, dram, faultRates, perMission, SEC_DED, secDedShares } from '../../../support/dram'
import { failureOf, perHour, sum } from '../formulas'

/** Two of 18 devices die. Under RS(18,16), their errors pass for that of one of the 16 others 16 times in 255. */
const pairDies = 1 - Math.exp(-18 * 0.06) - 18 * Math.expm1(0.06) * Math.exp(-18 * 0.06)
const deadPair = (name, memory, words) => ({
  name: `two dead devices, read ${name}`,
  scenario: dram(
    { faultRates: faultRates('permanent', { device: 0.06 }) },
    { code: CHIPKILL, memory, scrub: { period: '0.1 h', pass: '0 h' } },
  ),
  failure: pairDies,
  sdc: pairDies * (16 / 255) ** words,
})

/** An interrupt meets a Poisson number of reads, each of which fails unless all its words are right. */
function interrupted(wordsPerRead, reads) {
  const fails = secDedShares(4).map(({ due, sdc }) =>
    failureOf(reads * (1 - (1 - due - sdc) ** wordsPerRead)),
  )
  return {
    name: `interrupts under reads of ${wordsPerRead} words`,
    scenario: dram(
      { interrupts: { rate: perMission(0.05), recovery: '0.01 h' } },
      { code: SEC_DED, memory: { wordsPerRead }, scrub: 'none', workload: { reads: `${100 * reads} /h` } },
    ),
    failure: failureOf(0.05 * sum(fails)),
  }
}

export const cases = [
  deadPair('a word at a time under on-die ECC', { onDieEcc: true }, 1),
  deadPair('two words at a time', { wordsPerRead: 2 }, 2),
  deadPair('two words at a time under on-die ECC', { onDieEcc: true, wordsPerRead: 2 }, 2),
  interrupted(1, 0.5),
  interrupted(4, 0.5),
  {
    // Each device holds 4 bits of a word, which its own code leaves wrong 15 times in 16.
    name: 'interrupts under reads of one word, with on-die ECC',
    scenario: dram(
      { interrupts: { rate: perMission(0.05), recovery: '0.01 h' } },
      { code: 'none:k=72', memory: { onDieEcc: true }, scrub: 'none', workload: { reads: '50 /h' } },
    ),
    failure: failureOf(18 * 0.05 * failureOf((0.5 * 15) / 16)),
  },
  {
    // Three cells in a row put two flips in one word, which parity misses, and one in the other, which it flags.
    // At each end of a row, one place of the three flips a cell of each word, and one flips a single cell.
    name: 'a strike that is silent in one word of a line and flagged in the other',
    scenario: {
      mission: { duration: '10 h' },
      memory: { words: 1000, interleave: 2, wordsPerRead: 2 },
      code: 'parity:k=8',
      scrub: { period: '1 h' },
      part: { upsetRate: perHour(1e-5), clusters: [{ shape: ['XXX'], weight: 1 }] },
    },
    failure: failureOf((500 * 20 * 10 * 1e-5) / 3),
    // It takes a second strike in the half period before the read, which evens out both words about half of the time.
    sdc: failureOf((500 * 20 * 10 * 1e-5) / 3) * ((20 * 0.5 * 1e-5) / 3) * 0.5,
  },
]
