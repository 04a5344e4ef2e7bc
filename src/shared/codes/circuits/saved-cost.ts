import { z } from 'zod'
import type { CodeCost } from '../logic/cost'

const count = z.number().min(0)
const circuit = z.object({ gates: count, depth: count })
const figure = z.object({ value: z.number(), unit: z.string() }).optional()

export const savedCost: z.ZodType<CodeCost> = z.object({
  spec: z.string(),
  syndrome: circuit.optional(),
  synthesis: z.object({ encoder: circuit, decoder: circuit, tool: z.string() }).optional(),
  notMeasured: z.string().optional(),
  counted: z
    .object({
      source: z.string(),
      circuit: z.string(),
      parts: z.array(z.object({ name: z.string(), gates: count })),
      transistors: count,
    })
    .optional(),
  published: z.array(
    z.object({
      circuit: z.string(),
      area: figure,
      delay: figure,
      power: figure,
      process: z.string(),
      source: z.string(),
    }),
  ),
})
