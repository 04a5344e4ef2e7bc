import { InputError } from '@shared/base/errors/input-error'
import type { LogRequest, LogResult } from '@shared/radiation/beam-log/request'
import { requireKnownOptions, requireText } from './arguments'
import { asJob } from './job'

/** The multi-cell upsets in the logs of a beam test: `scrubjay log`. */
export async function beamLog(request: LogRequest): Promise<LogResult> {
  requireKnownOptions(request, ['logs', 'words', 'wordBits'])
  if (!Array.isArray(request.logs))
    throw new InputError('"logs" must be a list of what readData(path) gives.')
  for (const log of request.logs) requireText('The "text" of a log, as readData(path) gives it,', log?.text)
  return asJob({}, (service) => service.beamLog(request))
}
