import type { Axis } from '@shared/present/plots/plot'
import type { Palette } from '@renderer/state/theme'

export function scale(
  { title, format, min, max, log, categories }: Axis,
  palette: Palette,
  stacked = false,
): object {
  const font = { family: palette.font, size: 12 }
  const look = {
    stacked,
    title: { display: true, text: title, color: palette.muted, font },
    grid: { color: palette.grid },
    border: { color: palette.border },
  }
  const ticks = { color: palette.muted, font, maxRotation: 0, autoSkipPadding: 12 }
  if (categories)
    return {
      ...look,
      type: 'category',
      labels: categories,
      offset: true,
      ticks: { ...ticks, maxRotation: 45 },
    }
  return {
    ...look,
    type: log ? 'logarithmic' : 'linear',
    min,
    max,
    ticks: { ...ticks, callback: (value: number) => format(value) },
    ...(log && {
      afterBuildTicks: (axis: { min: number; max: number; ticks: object[] }) => (axis.ticks = logTicks(axis)),
    }),
  }
}

/** Powers of ten, with 2 and 5 between them while there is room. */
function logTicks({ min, max }: { min: number; max: number }): { value: number }[] {
  const decades = Math.log10(max / min)
  const factors = decades < 0.8 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : decades < 2.5 ? [1, 2, 5] : [1]
  const ticks: { value: number }[] = []
  for (
    let power = Math.floor(Math.log10(min));
    power <= Math.log10(max);
    power += Math.max(1, Math.ceil(decades / 9))
  )
    ticks.push(...factors.map((factor) => ({ value: Number(`${factor}e${power}`) })))
  const within = ticks.filter(({ value }) => value >= min && value <= max)
  return within.length >= 2 ? within : [{ value: min }, { value: max }]
}
