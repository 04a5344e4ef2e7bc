import type { z } from 'zod'
import type { Codec } from './codec'

export type ParameterValue = number | boolean | string
export type ParameterValues = Record<string, ParameterValue>

/** Why no code has the given parameters, and the changes that lead to the nearest one. */
export interface Obstacle<Values = ParameterValues> {
  reason: string
  nearest: Partial<Values>
}

/** A kind of code. Declaring one must build nothing: tables and matrices wait for `create`. */
export interface Family<Schema extends z.ZodObject = z.ZodObject> {
  /** What a spec starts with, in lower case. */
  readonly name: string
  readonly title: string
  /** One sentence. */
  readonly summary: string
  /** Author, title and year. Absent only where there is nothing to cite. */
  readonly source?: string
  /**
   * Numbers, booleans, enums or strings, each with a description and, where it can have one, a default.
   * Help, forms and validation come from it, and a canonical spec lists its keys in this order.
   */
  readonly parameters: Schema
  /** The keys that a canonical spec keeps even at their default. Adding one would rename released codes. */
  readonly sizeKeys: readonly string[]
  /** Ready codes, as canonical specs. */
  readonly catalogue: readonly string[]
  /** Refuses parameters that are each in range, but cannot hold together. */
  obstacle?(parameters: z.output<Schema>): Obstacle<z.output<Schema>> | undefined
  create(parameters: z.output<Schema>): Codec
}

/** Infers the types of the parameters from their schema. */
export function defineFamily<Schema extends z.ZodObject>(family: Family<Schema>): Family<Schema> {
  return family
}
