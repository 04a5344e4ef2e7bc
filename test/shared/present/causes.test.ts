import { expect, test } from 'vitest'
import { advice, mainCause, shareTables } from '@shared/present/wording/causes'
import { headline } from '@shared/present/wording/result'
import { summary } from '@main/hosts/cli/summaries/run'
import { writeReport } from '@main/reports/report'
import { madeUpResult, noneSeen, within10Percent } from '../../support/made-up-result'

const result = madeUpResult({
  causes: [
    { cause: 'strike', share: within10Percent(0.8) },
    { cause: 'accumulation', share: within10Percent(0.2) },
  ],
  phases: [{ name: 'quiet', timeShare: 0.95, share: noneSeen(0.01) }],
})

test('the headline names the main cause', () => {
  expect(headline(result)).toContain('is 1.6 × 10⁻³. The main cause is a single strike')
})

test('one failure does not establish a main cause, and none gives no advice', () => {
  const causes = [{ cause: 'device' as const, share: { value: 1, low: 0.025, high: 1 } }]
  expect(mainCause(madeUpResult({ causes }))).toBe('The cause seen most often is faults of DRAM devices.')
  expect(advice(madeUpResult())).toBeUndefined()
  expect(shareTables(madeUpResult())).toEqual([])
})

test('the terminal and the report show the shares and the advice', async () => {
  for (const shown of [summary(result).join('\n'), await writeReport(result, 'html')])
    for (const text of ['Scrubbing cannot help', '72 % to 88 %', 'Accumulation', 'quiet', 'Share of time'])
      expect(shown).toContain(text)
})
