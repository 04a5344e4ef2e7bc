import type { CrossingLines } from './crossing-lines'

/** The defaults of Freitas's Tables 25 to 30. Any other signature is taken for errors in check bits alone. */
export function correctByDefault(lines: CrossingLines): void {
  switch (lines.signature) {
    case 0b0111:
      lines.correctColumns()
      return lines.correctRows()
    case 0b1011:
      return lines.correctColumns()
    case 0b1010:
    case 0b1101:
    case 0b1110:
      return lines.correctRows()
    case 0b1111:
      return lines.height >= lines.width ? lines.correctRows() : lines.correctColumns()
  }
}
