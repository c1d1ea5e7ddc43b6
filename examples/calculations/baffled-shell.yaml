# Water across the bundle of a 400 mm shell.
shellDiameterMm: 400
lengthM: 3
baffleCount: 10
flowKgS: 11
meanC: 50
wallC: 70
leakageFactor: 0.5
bypassFactor: 0.7
