import type {
  DataFile,
  RateRequest,
  RateResult,
  TabulatedRateRequest,
  TabulatedRateResult,
} from '@shared/radiation/rate'
import { readDataFile } from '@main/files/read'
import { requireKnownOptions, requireText } from './arguments'
import { asJob } from './job'

/** A spectrum or a table of cross-sections, in any of the encodings that Scrubjay reads, or on a sheet of a workbook. */
export async function readData(path: string, sheet?: string): Promise<DataFile> {
  requireText('The path', path)
  if (sheet !== undefined) requireText('The sheet', sheet)
  return { name: path, text: await readDataFile(path, sheet) }
}

/** Fits a cross-section curve, folds one with a spectrum, or both: `scrubjay rate`. */
export function rate(request: TabulatedRateRequest): Promise<TabulatedRateResult>
export function rate(request: RateRequest): Promise<RateResult>
export async function rate(
  request: RateRequest & Partial<TabulatedRateRequest>,
): Promise<RateResult | TabulatedRateResult> {
  requireKnownOptions(request, [
    'spectrum',
    'weibull',
    'box',
    'fit',
    'points',
    'bits',
    'counts',
    'flipsPerEvent',
  ])
  for (const key of ['spectrum', 'fit', 'points'] as const)
    if (request[key] !== undefined)
      requireText(`The "text" of "${key}", as readData(path) gives it,`, request[key]?.text)
  return asJob({}, (service) => service.rate(request))
}
