import type { Label, Path, Shape } from '@shared/present/drawing/shapes'
import { prepareText } from './fonts'

const ANCHORS = { start: 0, middle: 0.5, end: 1 }

export function paint(pdf: PDFKit.PDFDocument, shapes: Shape[]): void {
  for (const shape of shapes) {
    pdf.save()
    if (shape.kind === 'label') paintLabel(pdf, shape)
    else paintPath(pdf, shape)
    pdf.restore()
  }
}

function paintLabel(pdf: PDFKit.PDFDocument, label: Label): void {
  const text = prepareText(pdf, label.text, label)
  const [x, y] = label.at
  if (label.upwards) pdf.rotate(-90, { origin: label.at })
  const left = x - ANCHORS[label.anchor ?? 'start'] * pdf.widthOfString(text)
  pdf.fillColor(label.colour).text(text, left, y, { lineBreak: false, baseline: 'alphabetic' })
}

function paintPath(pdf: PDFKit.PDFDocument, { points, stroke, width = 1, dash, fill, opacity }: Path): void {
  if (fill) pdf.fillColor(fill, opacity)
  if (stroke) pdf.strokeColor(stroke).lineWidth(width).lineJoin('round')
  if (dash) pdf.dash(dash)
  points.forEach(([x, y], index) => (index === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)))
  if (!fill) pdf.stroke()
  else if (stroke) pdf.closePath().fillAndStroke()
  else pdf.fill()
}
