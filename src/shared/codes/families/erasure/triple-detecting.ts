import { parseColumns } from '../../linear/columns-text'
import type { ParityCheck } from '../../linear/parity-check'
import { hsiaoMatrix } from '../hsiao/matrix'

/** By data bits, from `scrubjay design secded --k K --seed 3 --rounds 1`. Released codes depend on these. */
const COLUMNS: Record<number, string> = {
  16: '13.38.7.1c.d.25.16.2c.32.2a.23.e.19.34.b.31.1.2.4.8.10.20',
  32: '58.79.4c.34.57.b.52.1a.1c.2a.64.3e.61.19.6d.7.3d.29.46.32.16.4a.43.70.2c.51.6b.5d.23.26.25.54.1.2.4.8.10.20.40',
  64: '2a.62.19.ce.58.a4.38.4a.f8.1f.8f.d9.45.d0.ae.86.b.b3.e3.8c.91.70.2f.a8.4c.e5.46.1c.f1.a7.15.c1.a1.fe.d3.34.b9.ef.73.e0.52.6b.6e.29.25.16.bf.64.76.67.c2.f4.13.61.23.fd.94.b6.d.26.da.3b.fb.9b.1.2.4.8.10.20.40.80',
}

/** Odd-weight columns that detect as many triples as in the paper's table V. Hsiao's matrix does so for 8 bits. */
export function tripleDetectingMatrix(k: number): ParityCheck {
  return k in COLUMNS ? parseColumns(COLUMNS[k]) : hsiaoMatrix(k)
}
