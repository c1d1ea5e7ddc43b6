# An insulated steel riser through nine storeys.
outerDiameterMm: 42
wallMm: 3
lengthM: 28
flowLS: 0.3
insulationThicknessMm: 13
