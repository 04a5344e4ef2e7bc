version: 1
name: Server module with chipkill
description: >-
  Eighteen x4 devices under a code that survives the loss of any one. It fails when faults of two
  devices meet in a word.

mission:
  duration: 7 years
  target: 0.1 %

memory:
  technology: dram
  devices: 18
  deviceWidth: 4
  banks: 8
  rows: 16384
  columns: 2048
  wordsPerRead: 4 # a cache line of 64 bytes

# Each device gives one 8-bit symbol, over two columns. Try hsiao:k=64, which has the same overhead.
code: rs:n=18,k=16,m=8

scrub:
  period: 3 h

part: dram-on-ground # field rates of bit, word, column, row, bank and device faults
