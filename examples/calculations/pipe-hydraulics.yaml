# A section of a main; the size is chosen.
flowTH: 85
lengthM: 240
fittings:
  - {type: gate-valve, count: 2}
