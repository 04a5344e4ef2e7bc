import type { Pane } from '@shared/memory/map-geometry'

export interface PaneName {
  pane: Pane
  /** What all the panes above and below it have in common, such as the device. */
  heading: string
  /** The rest of its label, such as the rank and bank. */
  rest: string
}

/** A grid of panes has no room for each label, so labels are split at their commas. */
export function paneNames(panes: Pane[]): PaneName[] {
  const partsOf = (pane: Pane): string[] => pane.label.split(', ')
  const common = new Map<number, string[]>()
  for (const pane of panes) {
    const parts = partsOf(pane)
    common.set(pane.left, common.get(pane.left)?.filter((part) => parts.includes(part)) ?? parts)
  }
  return panes.map((pane) => {
    const heading = common.get(pane.left)!
    const rest = partsOf(pane).filter((part) => !heading.includes(part))
    return { pane, heading: heading.join(', '), rest: rest.join(', ') }
  })
}
