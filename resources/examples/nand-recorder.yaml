version: 1
name: NAND data recorder
description: >-
  Worn flash under a BCH code for each 1 KiB sector. Errors come with every write and grow as data age,
  so the sectors are refreshed monthly.

mission:
  duration: 5 years
  target: 0.1 %

memory:
  technology: nand
  capacity: 1 GiB # a word is one sector

code: bch:k=8192,t=8 # try t=7 and t=10

scrub:
  period: 30 days # each refresh is a program-erase cycle, and brings write errors of its own
  writeBack: always # a refresh moves whole blocks, clean sectors too

part: worn-nand # illustrative
