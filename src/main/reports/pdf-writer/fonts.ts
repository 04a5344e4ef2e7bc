import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline'
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline'
import mono from 'dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf?inline'
import type { Face, Measure, TextStyle } from '@shared/present/drawing/shapes'

/** Data URLs within the bundle, so that no file has to be found at run time. */
const FONTS: Record<Face, string> = { regular, bold, mono }
/** Controls and invisible formatting, and scripts written from right to left, whose words PDFKit would misorder. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u

/** PDFKit has no public way to ask what a font covers. */
interface WithFont extends PDFKit.PDFDocument {
  _font: { font: { hasGlyphForCodePoint: (codePoint: number) => boolean } }
}

export function registerFonts(pdf: PDFKit.PDFDocument): void {
  for (const [face, url] of Object.entries(FONTS))
    pdf.registerFont(face, Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'))
}

/** Selects the font, and returns the text with what that cannot print spelt out, as "[U+4E2D]". */
export function prepareText(
  pdf: PDFKit.PDFDocument,
  text: string,
  { face = 'regular', size }: TextStyle,
): string {
  const { font } = (pdf.font(face).fontSize(size) as WithFont)._font
  return text.normalize().replace(/[^ -~]/gu, (character) => {
    if (/[\t\n\r]/.test(character)) return ' '
    const code = character.codePointAt(0)!
    const canPrint = font.hasGlyphForCodePoint(code) && !UNPRINTABLE.test(character)
    return canPrint ? character : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`
  })
}

export function measureIn(pdf: PDFKit.PDFDocument): Measure {
  return (text, style) => pdf.widthOfString(prepareText(pdf, text, style))
}
