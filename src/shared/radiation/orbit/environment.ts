// From an orbit and a shield to spectra. All here is synchronous, since a scenario is parsed so, and returns plain JSON.
// Results are cached, and must not be changed.
import { LRUCache } from 'lru-cache'
import { inFile, InputError } from '@shared/base/errors/input-error'
import type { DataFile } from '../rate'
import { type DataPoint, fluxAbove, type Spectrum, UNSHIELDED } from '../spectrum'
import { type Ap8Map, readAp8, WHERE_PUBLISHED } from './ap8'
import { BUILT_IN_ALTITUDES, builtInExposures, builtInTrapped, hasFigures } from './built-in'
import { cosmicCaveats, eventCaveats, trappedCaveats } from './caveats'
import { cosmicRays } from './cosmic-rays'
import {
  type Exposures,
  exposuresOf,
  OPEN_TO_SOLAR_PARTICLES,
  readingsAt,
  type Transmission,
  transmissionOf,
} from './cut-off'
import { rigidityOf, type Source } from './nucleus'
import { checkOrbit, describeOrbit, elementsOf, type Orbit, type OrbitElements } from './orbit'
import { meanSquareOf, passCycle, type PassStep } from './passes'
import { SOLAR_ACTIVITIES, SOLAR_EVENTS, type SolarActivity, type SolarEventName } from './request'
import { checkShielding } from './shielding'
import { eventHours, solarParticles } from './solar-events'
import { sampleOrbit } from './track'
import {
  arriving,
  behindShield,
  ENERGIES,
  type Integral,
  letSpectrum,
  PROTON,
  protonSpectrum,
} from './transport'
import { TRAPPED_ENERGIES, trappedFromMap, type TrappedProtons } from './trapped'

export { type PassStep, SOLAR_ACTIVITIES, SOLAR_EVENTS, type SolarActivity, type SolarEventName }

export interface OrbitSetting {
  orbit: Orbit
  /** In g/cm² of aluminium. */
  shielding: number
  solar: SolarActivity
  /**
   * NASA's ap8min.asc, ap8max.asc or both, in any order: each says which it is. If given they are used, which takes
   * a second or two. Without them, an orbit that `isBuiltIn` denies is refused, with where they are published.
   */
  maps?: DataFile[]
}

/** Means over the orbit, behind the shield. A spectrum without particles is two points of flux 0. */
export interface OrbitEnvironment {
  trappedProtons: Spectrum
  cosmicProtons: Spectrum
  /** The sum of the two. */
  protons: Spectrum
  /** Cosmic rays of Z ≥ 2, by LET. */
  ions: Spectrum
  /** Repeats. Some 10 to 60 steps over about a day, with a mean factor of 1. Empty if the flux is steady or none. */
  passes: PassStep[]
  /** Sentences on what is uncertain or left out in this orbit. */
  caveats: string[]
}

/** What an event adds to the background while it lasts, as means over the orbit, behind the shield. */
export interface SolarEvent {
  /** In hours. */
  duration: number
  protons: Spectrum
  ions: Spectrum
  /** mean(flux²) / mean(flux)² around the orbit, since the particles arrive near the poles. */
  meanSquare: number
  /** The times in which they arrive, over the same time as the trapped protons' `passes`. Empty if they are steady. */
  course: PassStep[]
  caveats: string[]
}

interface Carried {
  protons: Integral
  ions: Spectrum
}

/** The W of the cosmic-ray model. */
const MODULATION: Record<SolarActivity, number> = { minimum: 0, maximum: 130 }
/** In GV: about that of the cosmic-ray ions of 450 MeV per nucleon, near the peak of their spectrum. */
const TYPICAL_COSMIC_RIGIDITY = 2
/** Of an orbit that is not built in, whose every sample has its field line traced. */
const CUT_OFF_SAMPLES = 2000
/** In MeV. A solar event's course is that of these protons. */
const TYPICAL_SOLAR_ENERGY = 50

/** The window parses its scenario again at each keystroke, and a study at each point. */
const recent = new LRUCache<string, object, () => object>({
  max: 32,
  memoMethod: (_key, _stale, { context }) => context(),
})
const remembered = <T extends object>(key: unknown[], compute: () => T): T =>
  recent.memo(JSON.stringify(key), { context: compute }) as T

/** Whether it works without maps: a named orbit, or a circle from 300 to 2000 km. */
export function isBuiltIn(orbit: Orbit): boolean {
  const elements = elementsOf(orbit)
  return !elements || hasFigures(elements)
}

export function orbitEnvironment(setting: OrbitSetting): OrbitEnvironment {
  const { shielding, solar, maps = [] } = setting
  const [elements, map] = [checkedElements(setting), mapFor(solar, maps)]
  // A map that was read is NASA's own, so the key need only say whether there is one.
  return remembered(['background', elements, shielding, solar, Boolean(map)], () => {
    const outside = elements && trappedIn(elements, solar, map)
    const trapped = behindShield(PROTON, integralOf(outside?.flux), shielding)
    const cosmic = cosmicBackground(setting)
    const passShield = trapped[0] > 0
    return {
      trappedProtons: flagged(protonSpectrum(trapped), shielding),
      cosmicProtons: protonSpectrum(cosmic.protons),
      protons: flagged(protonSpectrum(trapped.map((flux, index) => flux + cosmic.protons[index])), shielding),
      ions: cosmic.ions,
      passes: outside && passShield ? outside.passes : [],
      caveats: [...(elements ? trappedCaveats(elements, solar, passShield) : []), ...cosmic.caveats],
    }
  })
}

/**
 * The cosmic rays alone, which need no maps in any orbit.
 * @internal
 */
export function cosmicBackground({ orbit, shielding, solar }: OrbitSetting): Carried & { caveats: string[] } {
  const elements = checkedElements({ orbit, shielding, solar })
  return remembered(['cosmic', elements, shielding, solar], () => {
    const spread = elements && exposuresIn(elements).spread
    const meanSquare = spread ? meanSquareOf(readingsAt(spread, TYPICAL_COSMIC_RIGIDITY)) : 1
    return {
      ...carry(cosmicRays(MODULATION[solar]), spread ? transmissionOf(spread) : () => 1, shielding),
      caveats: cosmicCaveats(elements, shielding, solar, meanSquare),
    }
  })
}

/** Needs no maps, in any orbit. */
export function solarEvent(
  { orbit, shielding }: Pick<OrbitSetting, 'orbit' | 'shielding'>,
  name: SolarEventName,
): SolarEvent {
  const elements = elementsOf(checkOrbit(orbit))
  checkShielding(shielding)
  requireOneOf('the solar event', name, SOLAR_EVENTS)
  return remembered(['event', elements, shielding, name], () => {
    const exposures = elements && exposuresIn(elements)
    const transmission = exposures ? transmissionOf(exposures.spread, OPEN_TO_SOLAR_PARTICLES) : () => 1
    const { protons, ions } = carry(solarParticles(name), transmission, shielding)
    return {
      duration: eventHours(name),
      protons: flagged(protonSpectrum(protons), shielding),
      ions: flagged(ions, shielding),
      ...(exposures ? solarCourse(exposures) : { meanSquare: 1, course: [] }),
      caveats: eventCaveats(elements),
    }
  })
}

function checkedElements({ orbit, shielding, solar }: OrbitSetting): OrbitElements | undefined {
  checkShielding(shielding)
  requireOneOf('the solar activity', solar, SOLAR_ACTIVITIES)
  return elementsOf(checkOrbit(orbit))
}

function requireOneOf(what: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new InputError(`Expected ${what} to be one of ${choices.join(', ')}.`)
}

function mapFor(solar: SolarActivity, files: DataFile[]): Ap8Map | undefined {
  const maps = files.map(({ text, name }) => inFile(name ?? 'AP-8 map', () => readAp8(text)))
  const map = maps.find((map) => map.solar === solar)
  if (maps.length > 0 && !map)
    throw new InputError(
      `Solar ${solar} needs the map ap8${solar.slice(0, 3)}.asc, which was not given. ${WHERE_PUBLISHED}`,
    )
  return map
}

function trappedIn(orbit: OrbitElements, solar: SolarActivity, map?: Ap8Map): TrappedProtons {
  return remembered(['trapped', orbit, solar, Boolean(map)], () => {
    const trapped = map ? trappedFromMap(orbit, map) : builtInTrapped(orbit, solar)
    if (trapped) return trapped
    throw new InputError(
      `The orbit of ${describeOrbit(orbit)} needs NASA's AP-8 maps: only the named orbits and circular ones from ` +
        `${BUILT_IN_ALTITUDES.min} to ${BUILT_IN_ALTITUDES.max} km are built in. ${WHERE_PUBLISHED} ` +
        'Give them with --ap8, or in a scenario as "environment.ap8".',
    )
  })
}

function exposuresIn(orbit: OrbitElements): Exposures {
  return remembered(
    ['exposures', orbit],
    () => builtInExposures(orbit) ?? exposuresOf(sampleOrbit(orbit, CUT_OFF_SAMPLES)),
  )
}

/** At the belt's edge the maps may give more above one energy than above a lower one. The larger flux holds. */
function integralOf(trapped: number[] = []): Integral {
  const points = TRAPPED_ENERGIES.map((energy, index): DataPoint => [
    energy,
    Math.max(0, ...trapped.slice(index)),
  ])
  return Float64Array.from(ENERGIES, (energy) => fluxAbove(points, energy))
}

/** Through the field and the shield. */
function carry([hydrogen, ...heavier]: Source[], transmission: Transmission, shielding: number): Carried {
  const inside = (source: Source): Integral => behindShield(source, arriving(source, transmission), shielding)
  return {
    protons: inside(hydrogen),
    ions: letSpectrum(heavier.map((source) => ({ charge: source.charge, above: inside(source) }))),
  }
}

function solarCourse({ spread, track, hours }: Exposures): Pick<SolarEvent, 'meanSquare' | 'course'> {
  const rigidity = rigidityOf(PROTON, TYPICAL_SOLAR_ENERGY)
  const meanSquare = meanSquareOf(readingsAt(spread, rigidity, OPEN_TO_SOLAR_PARTICLES))
  return {
    meanSquare,
    course: passCycle(readingsAt(track, rigidity, OPEN_TO_SOLAR_PARTICLES), hours, meanSquare),
  }
}

/** For the spectra whose slow particles any shield would stop. */
function flagged(spectrum: Spectrum, shielding: number): Spectrum {
  return shielding === 0 ? { ...spectrum, warnings: [UNSHIELDED] } : spectrum
}
