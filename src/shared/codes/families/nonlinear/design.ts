import { MAX_FIELD_DEGREE, MIN_FIELD_DEGREE } from '@shared/base/math/galois-field'
import type { Obstacle } from '../../contract/family'

export interface Design {
  k: number
  t: number
  construction: 'concatenated' | 'vasilev'
  base: 'bch' | 'rs'
  m?: number
  r?: number
  beyond: boolean
}

/** 2t is the fewest that Vasil'ev's construction allows, and what all four page-size codes have. */
export function nonlinearBits({ r, t }: Design): number {
  return r ?? Math.min(2 * t, MAX_FIELD_DEGREE)
}

/** The data bits of the linear code V. */
export function linearDataBits(design: Design): number {
  return design.construction === 'vasilev' ? design.k - 1 : design.k + nonlinearBits(design)
}

/** The narrowest symbols with which a Reed-Solomon code is long enough to be V. */
export function smallestSymbol(design: Design): number {
  let m = MIN_FIELD_DEGREE
  while (Math.ceil(linearDataBits(design) / m) + 2 * design.t >= 2 ** m) m++
  return m
}

/** Each fault is mended before the next is sought, so that the nearest code does exist. */
export function findObstacle(wanted: Design): Obstacle<Design> | undefined {
  const nearest = { ...wanted }
  const reasons: string[] = []
  const mend = (change: Partial<Design>, reason: string): void => {
    Object.assign(nearest, change)
    reasons.push(reason)
  }

  if (wanted.construction === 'vasilev') {
    const mostErrors = MAX_FIELD_DEGREE / 2
    if (wanted.k < 3) mend({ k: 3 }, 'construction=vasilev needs at least 3 data bits.')
    if (wanted.t > mostErrors) mend({ t: mostErrors }, `construction=vasilev goes up to t=${mostErrors}.`)
    if (nonlinearBits(nearest) < 2 * nearest.t) {
      mend({ r: undefined }, `construction=vasilev needs r of at least 2t, which is ${2 * nearest.t}.`)
    }
  } else {
    if (wanted.beyond) mend({ beyond: false }, 'only construction=vasilev can correct beyond t.')
    if (wanted.r === 1 && wanted.k % 2 === 1) {
      mend({ k: wanted.k - 1 }, 'r=1 multiplies the data bits in pairs, so k must be even.')
    }
  }
  if (wanted.m !== undefined) {
    const m = smallestSymbol(nearest)
    if (wanted.base === 'bch') mend({ m: undefined }, 'only base=rs has symbols of m bits.')
    else if (wanted.m < m) {
      mend({ m }, `m=${wanted.m} allows only ${2 ** wanted.m - 1} symbols in a word, which is too few.`)
    }
  }
  return reasons.length > 0 ? { reason: reasons.join(' '), nearest } : undefined
}
