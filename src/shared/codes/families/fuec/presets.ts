/** The (17,12) code of Saiz-Adalid et al., section 3.2. */
export const EXAMPLE = {
  columns: '9.12.5.a.1c.11.e.14.7.b.15.19.1.2.4.8.10',
  correct: 'flips1+burst2@0-7',
  detect: 'flips2@0-3+burst3@0-3+burst2@7-16',
}

export const PRESET_NAMES = ['two-areas', 'three-areas'] as const
export type PresetName = (typeof PRESET_NAMES)[number]

/**
 * The error sets are those of the two (72,64) codes of section 4. The matrices are ours, from
 * `scrubjay design fuec --k 64 --check-bits 8 --correct SETS --prefer lightest-matrix --seed 1 --rounds 6`.
 */
export const PRESETS: Record<PresetName, typeof EXAMPLE> = {
  'two-areas': {
    columns:
      'a9.5.11.22.a.41.82.19.42.89.1c.61.90.2c.48.32.84.1a.25.38.46.12.c8.94.45.16.e0.13.26.51.2a.91.4a.15.43.e.49.8c.70.8a.24.58.86.31.c4.23.34.a8.7.d0.a4.c1.d.c2.71.a2.4c.98.68.b0.6c.52.b.e4.1.2.4.8.10.20.40.80',
    correct: 'flips1+burst2+flips3@0-6+burst4@0-6',
    detect: 'none',
  },
  'three-areas': {
    columns:
      '90.9.6.42.82.a0.c.1c.b1.41.2c.91.70.68.13.b0.c4.11.f6.7.c2.b4.81.46.f8.85.a2.21.19.58.31.2a.98.45.38.29.26.54.4a.61.52.c8.64.c1.a4.92.a8.15.49.51.25.d.94.e.8c.86.83.62.8a.1a.4c.3a.53.55.1.2.4.8.10.20.40.80',
    correct: 'flips1+flips3@0-6+burst5@0-6+burst3@7-26',
    detect: 'none',
  },
}
