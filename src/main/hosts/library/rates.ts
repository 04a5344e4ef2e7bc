import type { DataFile, RateRequest, RateResult } from '@shared/radiation/rate'
import { readDataFile } from '@main/files/read'
import { requireKnownOptions, requireText } from './arguments'
import { asJob } from './job'

/** A spectrum or a table of cross-sections, in any of the encodings that Scrubjay reads. */
export async function readData(path: string): Promise<DataFile> {
  requireText('The path', path)
  return { name: path, text: await readDataFile(path) }
}

/** Fits a cross-section curve, folds one with a spectrum, or both: `scrubjay rate`. */
export async function rate(request: RateRequest): Promise<RateResult> {
  requireKnownOptions(request, ['spectrum', 'weibull', 'box', 'fit'])
  for (const key of ['spectrum', 'fit'] as const)
    if (request[key] !== undefined)
      requireText(`The "text" of "${key}", as readData(path) gives it,`, request[key]?.text)
  return asJob({}, (service) => service.rate(request))
}
