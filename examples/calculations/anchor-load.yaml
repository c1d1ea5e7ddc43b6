# An anchor where the size changes, with bellows on both sides.
pressureMpa: 1.2
sides:
  - {nominalDiameterMm: 300, compensator: bellows, lengthM: 35, compensatorForceN: 40000, insulationMm: 80}
  - {nominalDiameterMm: 250, compensator: bellows, lengthM: 30, compensatorForceN: 32000, insulationMm: 80}
