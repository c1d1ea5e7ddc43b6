# A house near the source, with 120 kPa to spare.
flowTH: 3.2
excessPressureKpa: 120
innerDiameterMm: 50
