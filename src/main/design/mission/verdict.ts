import type { Probability } from '@shared/base/math/estimate'
import { formatNumber, formatPercent } from '@shared/base/numbers/format'
import type { DesignFigure, Measured } from '@shared/design/result'
import { formatTargets } from '@shared/present/wording/result'
import type { RunResult } from '@shared/results/schema'
import { decidingTargets } from '@shared/results/verdict'
import { bothChances } from '@shared/studies/present/cells'
import type { Trial } from './trials'

const FIGURES = {
  failure: { name: 'Chance of failure', noun: 'failure' },
  due: { name: 'Chance of DUE', noun: 'DUE' },
  sdc: { name: 'Chance of SDC', noun: 'SDC' },
}
type Figure = keyof typeof FIGURES

export function figuresOf([ours, ...rivals]: Trial[]): DesignFigure[] {
  return (Object.keys(FIGURES) as Figure[]).map((figure) => ({
    name: FIGURES[figure].name,
    ours: measured(ours.run[figure]),
    rivals: rivals.map(({ name, run }) => ({ name, ...measured(run[figure]) })),
  }))
}

/** The code's own chances and, from `judged`, how it stands against the mission's targets. */
export function standingOf({ run }: Trial, judged?: RunResult): string {
  const chances = `It has ${bothChances(run)}.`
  if (!judged?.target) return chances
  const { target } = judged
  const goal = `the target of ${formatTargets(target)}`
  if (target.verdict === 'met') return `${chances} It meets ${goal}.`
  const kinds = decidingTargets(judged).map((kind) => FIGURES[kind].noun)
  const on = target.sdc === undefined ? '' : `, on ${kinds.join(' and ')}`
  return target.verdict === 'missed'
    ? `${chances} It misses ${goal}${on}.`
    : `${chances} A run at the default precision leaves ${goal} undecided${on}.`
}

/** For each rival, the figure that was minimized, and then the one that pays for it. */
export function verdictOf([ours, ...rivals]: Trial[], minimize: 'failure' | 'sdc'): string {
  const figures: Figure[] = minimize === 'failure' ? ['failure', 'sdc'] : ['sdc', 'due']
  const sentences = rivals.map(({ name, run }) => {
    const { n, k } = run.code
    const size = n === ours.run.code.n ? '' : `, which has ${n - k} check bits`
    const [aim, price] = figures.map(
      (figure) => `${FIGURES[figure].noun} ${change(ours.run[figure], run[figure])}`,
    )
    return `Against ${name}${size}: ${aim}, and ${price}.`
  })
  return sentences.join(' ')
}

/** Two figures differ only if their intervals do not meet. */
function change(ours: Probability, theirs: Probability): string {
  const lower = ours.high < theirs.low
  if (!lower && ours.low <= theirs.high) return 'shows no difference within the intervals'
  const direction = lower ? 'lower' : 'higher'
  if (ours.bound || theirs.bound || ours.value === 0 || theirs.value === 0) return `is ${direction}`
  const ratio = ours.value / theirs.value
  const times = Math.max(ratio, 1 / ratio)
  const roughly = (value: number): number => Number(value.toPrecision(2))
  return `is ${times < 2 ? formatPercent(roughly(Math.abs(ratio - 1))) : `${formatNumber(roughly(times))} times`} ${direction}`
}

function measured({ value, low, high, bound }: Probability): Measured {
  return { value, low, high, ...(bound === 'upper' && { bound }) }
}
