import { InputError } from '@shared/base/errors/input-error'
import { type Line, lineProblem } from '@shared/base/tables/lines'
import { scaleAs } from '@shared/base/units/compound'
import { ENERGY, LET } from '@shared/base/units/radiation'
import { fluxUnit } from './flux-unit'
import type { Particle, RateWarning } from './rate'
import { type Spectrum, spectrumOf, UNSHIELDED } from './spectrum'
import { type Block, BLOCK_START, numberAt, readBlocks, readColumns } from './spenvis-blocks'
import { missionMean, type Segment } from './spenvis-segments'

const ALSO_PROTONS: RateWarning = {
  text: 'The LET spectrum of the file is read. Upsets by the nuclear reactions of its protons need a curve for protons, and are not in this rate.',
  factor: 1,
}
const ONLY_HYDROGEN: RateWarning = {
  text: 'Only the protons of the file are read. For its heavier ions, give the LET file that SPENVIS makes from it.',
  factor: 2,
}

export function isSpenvisFile(text: string): boolean {
  return BLOCK_START.test(text)
}

/** The LET spectrum of a SPENVIS file, or its protons if it has none or they are `wanted`. */
export function readSpenvisFile(lines: Line[], durationHours?: number, wanted?: Particle): Spectrum {
  const blocks = readBlocks(lines)
  const lets = blocks.filter(({ variables }) => variables.has('let'))
  const protons = protonBlocks(blocks)
  const particle = lets.length > 0 && !(wanted === 'protons' && protons.length > 0) ? 'ions' : 'protons'
  const chosen = particle === 'ions' ? lets : protons
  if (chosen.length === 0)
    throw new InputError(
      'This SPENVIS file has no block of LET, and none of protons by energy. Expected a LET file, or one of trapped, solar or cosmic protons.',
    )
  const { points, warnings } = missionMean(
    chosen.map((block) => readSegment(block, particle)),
    durationHours,
  )

  const [first] = chosen
  if (particle === 'ions') {
    if (protons.length > 0 && !wanted) warnings.push(ALSO_PROTONS)
    return { particle, points, warnings, ...(numberAt(first, 'LET_IEL') === 1 && { includesProtons: true }) }
  }
  // Only the tool that makes LET spectra takes particles through a shield.
  if (lets.length === 0 && !(numberAt(first, 'LET_THK') > 0)) warnings.unshift(UNSHIELDED)
  if (lets.length === 0 && blocks.some((block) => widthOf(block) > 1)) warnings.push(ONLY_HYDROGEN)
  return { particle, points, warnings }
}

/** A file with blocks of protons repeats them as the hydrogen of its ions. */
function protonBlocks(blocks: Block[]): Block[] {
  const spectra = blocks.filter((block) => block.variables.has('energy') && widthOf(block) > 0)
  const speciesOf = ({ keys }: Block): string | undefined => keys.get('SPECIES')?.[0]
  const protons = spectra.filter(
    (block) =>
      widthOf(block) === 1 && /\bproton/i.test(speciesOf(block) ?? block.keys.get('PLT_HDR')?.[0] ?? ''),
  )
  const startsAtHydrogen = (block: Block): boolean =>
    speciesOf(block)
      ? speciesOf(block) === 'H'
      : ['GCR_IEL', 'SEP_IEL'].some((key) => numberAt(block, key) === 1)
  return protons.length > 0 ? protons : spectra.filter(startsAtHydrogen)
}

function widthOf({ variables }: Block): number {
  return (variables.get('iflux') ?? variables.get('dflux'))?.width ?? 0
}

function readSegment(block: Block, particle: Particle): Segment {
  const { variables } = block
  const [name, powers] = particle === 'ions' ? ['LET', LET] : ['Energy', ENERGY]
  const [x, y] = [variables.get(name.toLowerCase())!, variables.get('iflux') ?? variables.get('dflux')]
  const [xScale, flux] = [scaleAs(x.unit, powers), fluxUnit(y?.unit, particle)]
  if (!y || !xScale || !flux || x.width !== 1 || (particle === 'ions' && y.width !== 1))
    throw lineProblem(
      block.line,
      `Expected a block with one column ${name} and one IFlux, in the units of a spectrum.`,
    )
  const rows = readColumns(block, x.column, y.column).map((row) => ({
    line: row.line,
    x: row.x * xScale,
    y: row.y * flux.scale,
  }))
  return { block, points: spectrumOf(particle, flux.form, rows).points, isFluence: flux.isFluence }
}
