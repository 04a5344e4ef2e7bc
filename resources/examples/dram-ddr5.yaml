version: 1
name: DDR5 channel with on-die ECC
description: >-
  A 40-bit channel of ten x4 devices. Each corrects single bits by itself, under a code that corrects
  one whole device.

mission:
  duration: 7 years
  target: 0.1 %

memory:
  technology: dram
  devices: 10 # eight for data and two for check symbols
  deviceWidth: 4
  banks: 32
  rows: 65536
  columns: 2048 # 16 Gbit in a device
  onDieEcc: true
  wordsPerRead: 8 # a cache line of 64 bytes

code: rs:n=10,k=8,m=8

scrub:
  period: 24 h

part: dram-on-ground # measured on older devices, so only illustrative for DDR5
