export const DRAM_MODES = ['bit', 'word', 'column', 'row', 'bank', 'device'] as const
export type DramMode = (typeof DRAM_MODES)[number]
