import type { Bits } from '@shared/base/math/bits'

/** For each byte of a vector and each of its 256 values, the XOR of the columns that the set bits select. */
export function createByteTables(columns: readonly number[]): Int32Array {
  const tables = new Int32Array(1024 * Math.ceil(columns.length / 32))
  for (let position = 0; position < columns.length; position++) {
    const table = (position >>> 3) << 8
    const bit = 1 << (position & 7)
    for (let lower = 0; lower < bit; lower++)
      tables[table + bit + lower] = tables[table + lower] ^ columns[position]
  }
  return tables
}

/** The product of the tables' matrix and a vector, at one look-up a byte. */
export function multiplyByTables(tables: Int32Array, vector: Bits): number {
  let product = 0
  for (let i = 0, at = 0, count = tables.length >>> 10; i < count; i++, at += 1024) {
    const x = vector[i]
    product ^=
      tables[at | (x & 255)] ^
      tables[at | 256 | ((x >>> 8) & 255)] ^
      tables[at | 512 | ((x >>> 16) & 255)] ^
      tables[at | 768 | (x >>> 24)]
  }
  return product
}
