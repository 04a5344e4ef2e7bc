import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { createCode } from '@shared/codes/catalogue/registry'
import { defineFamily } from '@shared/codes/contract/family'
import { formatSpec, parseSpec } from '@shared/codes/contract/spec'

describe('createCode', () => {
  it.each([
    ['hsiao', 'hsiao:k=32'],
    [' HSIAO : K = 064 , ', 'hsiao:k=64'],
    ['bch:t=3,k=16', 'bch:k=16,t=3'],
    ['bch:', 'bch:k=32,t=2'],
  ])('reads "%s" as %s', (spec, canonical) => {
    expect(createCode(spec).spec).toBe(canonical)
    expect(createCode(spec)).toBe(createCode(canonical))
  })

  it.each([
    ['', 'A code is written family:key=value'],
    ['hsiao k=32', 'A code is written family:key=value'],
    ['hsaio:k=32', 'Did you mean "hsiao"?'],
    ['hsiao:32', 'Write "32" as key=value'],
    ['bch:tt=2', 'Did you mean "t"?'],
    ['bch:constructor=2', 'no parameter "constructor"'],
    ['bch:k=8,K=8', 'k of bch is given twice'],
    ['hsiao:k=', 'but has no value'],
    ['hsiao:k=many', 'k must be a whole number from 1 to 512, not "many"'],
    ['hsiao:k=1024', 'The nearest is hsiao:k=512.'],
    ['hsiao:k=7.9', 'The nearest is hsiao:k=8.'],
    ['bch:k=-1,t=0', 'The nearest is bch:k=1,t=1.'],
    ['bch:k=99999,t=2', 'The nearest is bch:k=65503,t=2.'],
  ])('refuses "%s"', (spec, message) => {
    expect(() => createCode(spec)).toThrow(InputError)
    expect(() => createCode(spec)).toThrow(message)
  })

  it('forgets only the codes that have gone unused', () => {
    const [used, unused] = [createCode('none:k=1'), createCode('none:k=2')]
    for (let k = 3; k < 400; k++) {
      createCode(`none:k=${k}`)
      expect(createCode('none:k=1')).toBe(used)
    }
    expect(createCode('none:k=2')).not.toBe(unused)
  })
})

describe('a family with options', () => {
  const family = defineFamily({
    name: 'demo',
    title: 'Demo',
    summary: 'Has a parameter of every type.',
    parameters: z.object({
      n: z.int().min(1).max(99),
      decoder: z.enum(['chien', 'searchless']).default('chien'),
      extended: z.boolean().default(false),
      file: z.string().optional(),
    }),
    sizeKeys: ['n'],
    catalogue: [],
    create: () => createCode('none').codec,
  })
  const canonical = (spec: string) => formatSpec(parseSpec(spec, [family]))

  it('omits options at their default', () => {
    expect(canonical('demo:extended=FALSE,decoder=Chien,n=9')).toBe('demo:n=9')
  })

  it('keeps other options in schema order, and text as written', () => {
    expect(canonical('demo:file=C:/My H.txt,extended=True,n=9')).toBe(
      'demo:n=9,extended=true,file=C:/My H.txt',
    )
  })

  it('suggests the nearest choice', () => {
    expect(() => canonical('demo:n=9,decoder=serchless')).toThrow('nearest is demo:n=9,decoder=searchless.')
  })

  it('asks for a parameter that has no default', () => {
    expect(() => canonical('demo')).toThrow('n must be a whole number from 1 to 99, but has no value')
  })
})
