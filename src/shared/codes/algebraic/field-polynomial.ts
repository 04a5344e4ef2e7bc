import { z } from 'zod'
import { degreeOf, isPrimitive, MAX_FIELD_DEGREE, MIN_FIELD_DEGREE } from '@shared/base/math/galois-field'

const WHOLE_NUMBER = /^(?:0x[\da-f]{1,8}|0b[01]{1,32}|\d{1,9})$/i

/** The `poly` of a spec. It is text, so that the canonical spec keeps it in hexadecimal. */
export function fieldPolynomial(description: string): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .overwrite((text) => (WHOLE_NUMBER.test(text) ? `0x${Number(text).toString(16)}` : text))
    .optional()
    .describe(description)
}

/** Why `poly` gives no field, if it does not. */
export function polynomialFault(poly: string): string | undefined {
  const degree = WHOLE_NUMBER.test(poly) ? degreeOf(Number(poly)) : 0
  if (degree < MIN_FIELD_DEGREE || degree > MAX_FIELD_DEGREE)
    return `poly must be the mask of a polynomial of degree ${MIN_FIELD_DEGREE} to ${MAX_FIELD_DEGREE}, such as 0x11d for x⁸ + x⁴ + x³ + x² + 1.`
  if (!isPrimitive(Number(poly)))
    return `poly=${poly} is not primitive. It must include its highest term, as 0x11d does for m=8.`
  return undefined
}
