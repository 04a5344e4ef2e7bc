import type { Part } from '@shared/mechanisms/part'
import { mechanisms, RADIATION_EFFECTS } from '@shared/mechanisms/registry'
import type { Scenario } from '@shared/scenario/scenario'
import { hasSteps } from '@shared/scenario/timeline'

/** What the figures rest on, as far as it applies to any of these scenarios. */
export function assumptions(scenarios: Scenario[]): string[] {
  const parts = scenarios.flatMap(partsOf)
  const memories = scenarios.map(({ memory }) => memory)
  return [
    ...new Set(
      mechanisms.flatMap(({ field, assumptions }) =>
        parts.filter((part) => part[field]).flatMap(assumptions),
      ),
    ),
    scenarios.some(({ environment }) => hasSteps(environment)) &&
      `Factors of the environment that hold at the same time multiply. They scale ${RADIATION_EFFECTS}, and no other mechanism.`,
    scenarios.some(({ checkPart }) => checkPart) &&
      'Where data bits and check bits lie in separate parts, no strike reaches both.',
    memories.some(({ technology }) => technology === 'dram') &&
      'A DRAM word lies across all devices of a rank, and no strike reaches two devices.',
    memories.some((memory) => memory.technology === 'dram' && memory.onDieEcc) &&
      'With on-die ECC, each device runs a (136, 128) Hamming code. It reports nothing, and may add an error by miscorrecting.',
    [...new Set(scenarios.flatMap(accesses)), 'Nothing else reads a word.'].join(' '),
    memories.some(({ spares }) => spares) &&
      'A scrub that finds a word still wrong after writing it back replaces it, while spares are left. A spare is as fallible as any word.',
    'A read is a DUE if the decoder flags it, and an SDC if it does not and the data are wrong. A mission fails at its first DUE or SDC, dated to when the word became unreadable.',
    'A failure is put down to the simplest cause that is enough by itself. Among corrected errors, a lasting or large fault counts once, however often it is read.',
    'R(t) is the chance of no failure by time t. MTTF is its integral, with the mission continuing past its end. FIT is −ln R(end) / duration, per 10⁹ hours. A year is 365.25 days.',
    "The intervals cover sampling error only. Doubt about the inputs comes on top, and real work needs the part's own test report.",
  ].filter((text) => typeof text === 'string')
}

export function leftOut(scenarios: Scenario[]): string {
  const interrupted = scenarios.filter((scenario) => partsOf(scenario).some(({ interrupts }) => interrupts))
  const items = [
    'faults in the encoder, decoder and controller',
    'latch-up',
    interrupted.length === 0 && 'functional interrupts',
    'total dose',
    'and every other mechanism that the inputs do not list',
  ]
  return `Left out: ${items.filter(Boolean).join('; ')}.`
}

export function partsOf({ part, checkPart }: Scenario): Part[] {
  return checkPart ? [part, checkPart] : [part]
}

function accesses({ memory, scrub, workload }: Scenario): string[] {
  return [
    'Each word holds random data, and is read once at the end of the mission.',
    (memory.wordsPerRead ?? 1) > 1 &&
      `An access takes ${memory.wordsPerRead} consecutive words, and a read is flagged if any of them is.`,
    scrub &&
      `A scrub reads a word and${scrub.writeBack === 'corrected' ? ', if it corrected it,' : ''} writes the decoded data back.`,
    workload?.reads &&
      `A workload reads words at random times and addresses, and ${workload.writeBack ? 'writes' : 'does not write'} corrections back.`,
    workload?.writes && "A workload's writes store new data at random addresses, without reading the old.",
  ].filter((text) => typeof text === 'string')
}
