import type { Part } from '@shared/mechanisms/part'
import {
  levelOf,
  PARTICLE_KEYS,
  type ParticleUpsets,
  relativeRate,
} from '@shared/mechanisms/upsets/particles'
import type { Intensity } from './intensity'
import type { Conditions, Ingredient, Phases } from './phases'

const STEADY_PART = 0.05

/** The course in time of radiation effects: the environment's factors and, in an orbit, each particle's flux. */
export class Radiation {
  /** Whether the upsets are those of an orbit, and so of known particles. */
  readonly hasParticles: boolean
  private readonly ofParts: ParticleUpsets[][]
  private readonly courses = new Map<string, Intensity>()
  private readonly particlesOf = new Map<Intensity, readonly ParticleUpsets[] | undefined>()
  private readonly levels = new Map<Conditions, number>()
  private readonly shares = new Map<Intensity, Map<Conditions, number[]>>()

  constructor(
    private readonly phases: Phases,
    parts: readonly Part[],
  ) {
    this.ofParts = parts.flatMap(({ particles }) => (particles ? [particles] : []))
    this.hasParticles = this.ofParts.length > 0
  }

  /** The rate of these particles' upsets over the part's `upsetRate`. Without particles, the factors alone. */
  course(particles?: readonly ParticleUpsets[]): Intensity {
    // The tables take sources with one and the same intensity to be a steady mix.
    const key = JSON.stringify(particles?.map(({ particle, spectrum, share }) => [particle, spectrum, share]))
    let course = this.courses.get(key)
    if (!course) {
      course = this.phases.intensity(({ factor, steps }) => factor * relativeRate(particles, steps))
      this.courses.set(key, course)
      this.particlesOf.set(course, particles)
      this.shares.set(course, new Map())
    }
    return course
  }

  /** The rate of all upsets over that of the background. Of two parts, the mean. */
  level(conditions: Conditions): number {
    if (!this.hasParticles) return conditions.factor
    if (!this.levels.has(conditions)) {
      const sum = this.ofParts.reduce((sum, particles) => sum + relativeRate(particles, conditions.steps), 0)
      this.levels.set(conditions, (conditions.factor * sum) / this.ofParts.length)
    }
    return this.levels.get(conditions)!
  }

  /** A density over the mission that follows these courses in equal parts, and is nowhere zero. */
  blend(courses: (Intensity | undefined)[]): Intensity {
    const distinct = [...new Set(courses)]
    const ofParticles = distinct.flatMap((course): Ingredient | [] => {
      const particles = course && this.particlesOf.get(course)
      if (!particles) return []
      return { share: 1, rateUnder: ({ factor, steps }) => factor * relativeRate(particles, steps) }
    })
    // Any other source is taken to be steady.
    const steady = ofParticles.length < distinct.length ? 1 : STEADY_PART
    return this.phases.mixture([{ share: steady, rateUnder: () => 1 }, ...ofParticles])
  }

  /** In the order of `PARTICLE_KEYS`: their shares of a course's events at a time. None for any other intensity. */
  sharesAt(course: Intensity | undefined, time: number): readonly number[] {
    const particles = course && this.particlesOf.get(course)
    if (!particles) return []
    const conditions = this.phases.conditionsAt(time)
    const known = this.shares.get(course)!
    if (!known.has(conditions)) known.set(conditions, sharesUnder(particles, conditions))
    return known.get(conditions)!
  }
}

function sharesUnder(particles: readonly ParticleUpsets[], { steps }: Conditions): number[] {
  const total = relativeRate(particles, steps) || 1
  const shares = PARTICLE_KEYS.map(() => 0)
  for (const upsets of particles)
    shares[PARTICLE_KEYS.indexOf(upsets.particle)] += (upsets.share * levelOf(upsets, steps)) / total
  return shares
}
