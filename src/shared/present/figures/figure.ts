import type { Drawing, Sheet } from '../drawing/shapes'
import type { Figure } from '../exhibits/presentation'
import { drawHeatMap } from './heat-map'
import { drawPlot } from './plot'
import { drawTornado } from './tornado'

export function drawFigure(figure: Figure, sheet: Sheet): Drawing {
  if (figure.kind === 'plot') return drawPlot(figure.plot, sheet)
  return figure.kind === 'heatMap' ? drawHeatMap(figure.heatMap, sheet) : drawTornado(figure.tornado, sheet)
}

export function figureTitle(figure: Figure): string {
  if (figure.kind === 'plot') return figure.plot.title
  return figure.kind === 'heatMap' ? figure.heatMap.title : figure.tornado.title
}
