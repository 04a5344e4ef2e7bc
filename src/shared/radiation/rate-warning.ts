/** What may be wrong with a rate that comes from test data. */
export interface RateWarning {
  text: string
  /** By how much the rate could change, either way, as far as that is known. */
  factor: number
}
