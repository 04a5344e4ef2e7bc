export const ExitStatus = {
  TargetNotMet: 1,
  BadInput: 2,
  Defect: 3,
  /** 128 + SIGINT, as shells report it. */
  Cancelled: 130,
} as const
