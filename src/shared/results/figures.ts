import {
  formatDuration,
  formatNumber,
  formatProbability,
  type NumberFormat,
} from '@shared/base/numbers/format'
import type { RunResult } from './schema'

export interface FigureKind {
  label: string
  /** What the label stands for. */
  meaning: string
  format: NumberFormat
  /** Of the bare number, as a table of data gives it. */
  unit?: string
}

/** The figures of a result, in the order in which the terminal, the window, reports and CSV all show them. */
export const FIGURES = {
  failure: { label: 'Failure', meaning: 'Chance that the mission fails', format: formatProbability },
  due: { label: 'DUE', meaning: 'Detected uncorrectable error', format: formatProbability },
  sdc: { label: 'SDC', meaning: 'Silent data corruption', format: formatProbability },
  mttfHours: { label: 'MTTF', meaning: 'Mean time to failure', format: formatDuration, unit: 'h' },
  fit: { label: 'FIT', meaning: 'Failures per 10⁹ hours', format: formatNumber, unit: 'per 1e9 h' },
  correctedPerDay: {
    label: 'Corrected',
    meaning: 'Errors corrected per day',
    format: formatNumber,
    unit: 'per day',
  },
} satisfies Partial<Record<keyof RunResult, FigureKind>>

export type FigureKey = keyof typeof FIGURES

export const FIGURE_KEYS = Object.keys(FIGURES) as FigureKey[]

/** Those by which designs are compared, and which every summary gives. */
export const MAIN_FIGURES = ['failure', 'due', 'sdc', 'mttfHours'] satisfies FigureKey[]
