/** The random streams of a run. Each piece of work is named by the seed, one of these and its own index. */
export const Stream = {
  Missions: 0,
  Lifetimes: 1,
  Corrections: 2,
  Histories: 3,
  Memories: 4,
  Notes: 5,
  Strata: 16,
} as const
