import { describe, expect, it } from 'vitest'
import { useCodeDesignStore } from '@renderer/features/codes/design/store'
import { useCodeImportStore } from '@renderer/features/codes/import/store'
import { useCodeCostStore } from '@renderer/features/codes/state/costs'
import { settle, setUpStores } from './harness'

describe('the search for a code', () => {
  it('writes its sets of errors as a spec does, and its limit in seconds', () => {
    const { designs } = setUpStores()
    const design = useCodeDesignStore()
    Object.assign(design.fields, { kind: 'fuec', k: '16', timeLimit: '30 min', seed: '0' })
    design.fields.correct.push({ kind: 'shape', size: '101', area: '0 - 7' })
    design.start()
    expect(designs[0].args.slice(1)).toEqual([
      { kind: 'fuec', k: 16, correct: 'flips1+shape101@0-7', prefer: 'first' },
      { seed: 0, timeLimitSeconds: 1800 },
    ])
  })

  it('holds a code as unsaved until its file is saved', async () => {
    const { designs } = setUpStores()
    const design = useCodeDesignStore()
    expect(design.unsaved).toBe(false)
    design.start()
    designs[0].resolve({ code: { spec: 'mine' } })
    await settle()
    expect(design.unsaved).toBe(true)
    design.savedSpec = 'mine'
    expect(design.unsaved).toBe(false)
  })

  it('blames the set whose area is outside the word', () => {
    setUpStores()
    const design = useCodeDesignStore()
    Object.assign(design.fields, { kind: 'fuec', k: '8', checkBits: '5' })
    design.fields.detect.push({ kind: 'burst', size: '2', area: '8-13' })
    expect(design.errors).toEqual({ 'detect 0': [expect.stringContaining('0 to 12')] })
    expect(design.runnable).toBe(false)
  })

  it('goes stale when the mission changes, but not when it takes the code found', async () => {
    const { designs, scenario } = setUpStores()
    const design = useCodeDesignStore()
    design.fields.kind = 'mission'
    design.start()
    designs[0].resolve({ code: { spec: 'daec:k=64' } })
    await settle()
    scenario.edit([['code'], 'daec:k=64'])
    expect(design.stale).toBe(false)
    scenario.edit([['memory', 'interleave'], 2])
    expect(design.stale).toBe(true)
  })
})

describe('the costs of codes', () => {
  it('are measured one at a time, past a failure, and only once', async () => {
    const { costs: calls } = setUpStores()
    const costs = useCodeCostStore()
    costs.measure(['a', 'b'])
    expect(calls).toHaveLength(1)
    calls[0].reject(new Error('No memory.'))
    await settle()
    calls[1].resolve({ spec: 'b' })
    await settle()
    expect(costs.failures.get('a')).toBe('No memory.')
    costs.measure(['b', 'a'])
    expect(calls.map(({ args }) => args[1])).toEqual(['a', 'b', 'a'])
  })

  it('ignore the answer to a cancelled job', async () => {
    const { costs: calls } = setUpStores()
    const costs = useCodeCostStore()
    costs.measure(['a', 'b'])
    costs.cancel()
    costs.measure(['c'])
    calls[0].resolve({ spec: 'a' })
    await settle()
    expect([costs.known.size, costs.queue, calls.length]).toEqual([0, ['c'], 2])
  })
})

describe('an imported matrix', () => {
  it('is not read with the options of the one before', () => {
    setUpStores()
    const matrix = useCodeImportStore()
    matrix.fields.inverted = '5'
    matrix.load('1101100\n1011010\n0111001', 'h.txt')
    expect(matrix.imported.report).toMatchObject({ n: 7, k: 4, invertedBits: [] })
    matrix.load('1101100\n1101100', 'h.txt')
    expect([matrix.imported, matrix.problems[0].line]).toEqual([undefined, 2])
  })
})
