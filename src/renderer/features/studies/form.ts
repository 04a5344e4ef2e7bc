import type { ScenarioSource } from '@shared/scenario/scenario'
import type { Study } from '@shared/studies/study'
import type { FieldReader } from '@renderer/forms/field-reader'

/** Between one kind of study and the fields in which a person writes it. */
export interface StudyForm<Kind extends Study, Fields> {
  blank(): Fields
  fill(study: Kind): Fields
  build(fields: Fields, scenario: ScenarioSource, read: FieldReader): Kind
}

/** A study leaves out an empty list, to ask for the default. */
export const unlessEmpty = <Item>(list: Item[] | undefined): Item[] | undefined =>
  list?.length ? list : undefined
