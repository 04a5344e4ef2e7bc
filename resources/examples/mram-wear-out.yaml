version: 1
name: MRAM wear-out with erasure decoding
description: >-
  Tunnel barriers break down over fifteen years. The sense amplifier flags doubtful cells, which lets
  SEC-DED correct most double errors.

mission:
  duration: 15 years
  target: 0.5 %

memory:
  technology: mram
  capacity: 1 MiB

code: erasure:k=32 # try hsiao:k=32, which is as long but ignores the flags

scrub:
  period: 30 days # mends flips, but not broken cells
  writeBack: corrected # a clean word is left alone, since each write can bring errors

part: ageing-mram # illustrative; it flags 90 % of wrong cells and 0.1 % of right ones
