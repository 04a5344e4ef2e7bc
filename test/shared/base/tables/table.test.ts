import { expect, it } from 'vitest'
import { readTable } from '@shared/base/tables/table'

it.each([
  'a (m),b (s)\n1.5,0.25\n2.125,3e-4',
  'Run 7, May\r\n\r\n"a (m)";"b (s)";\r\n1,5;0,25;\r\n;;\r\n2,125;3E-04;\r\n',
  'a (m)\tb (s)\n1,5\t0,25\n2,125\t0,0003',
  '# a (m) b (s)\n  1.5   0.25\n  2.125 3e-4',
  'a (m),b (s)\n"1,5","0,25"\n"2,125","3e-4"',
])('reads %j', (text) => {
  const { headings, rows } = readTable(text)
  expect(headings).toEqual(['a (m)', 'b (s)'])
  expect(rows.flatMap(({ x, y }) => [x, y])).toEqual([1.5, 0.25, 2.125, 3e-4])
})

it.each([
  ['a;b\n1;1,500\n2;3', /line 2.*ambiguous/],
  ['a;b\n1,5;1.500', /line 2.*ambiguous/],
  ['a,b\n1,n/a\n2,3', /line 2/],
  ['a,b\n1,2\n2,', /line 3/],
  ['a,b\n1,5,2,5', /line 2.*two columns/],
  ['a,b\n1,2\n#DIV/0!,3\n4,5', /line 3/],
  ['', /No row/],
])('refuses %j', (text, message) => expect(() => readTable(text)).toThrow(message))
