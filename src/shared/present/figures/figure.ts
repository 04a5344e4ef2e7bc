import type { Figure } from '../exhibits/presentation'
import type { Drawing, Measure } from '../drawing/shapes'
import type { FigureBlock } from '@main/reports/document/model'
import { drawHeatMap } from './heat-map'
import { drawPlot } from './plot'
import { drawTornado } from './tornado'

export function drawFigure(figure: Figure, measure: Measure): Drawing {
  if (figure.kind === 'plot') return drawPlot(figure.plot, measure)
  return figure.kind === 'heatMap'
    ? drawHeatMap(figure.heatMap, measure)
    : drawTornado(figure.tornado, measure)
}

export function figureTitle(figure: Figure): string {
  if (figure.kind === 'plot') return figure.plot.title
  return figure.kind === 'heatMap' ? figure.heatMap.title : figure.tornado.title
}

export function figureCaption(figure: FigureBlock): string {
  return `${figureTitle(figure).replace(/(?<![.?!])$/, '.')} ${figure.caption ?? ''}`.trimEnd()
}
