# A straight buried run.
nominalDiameterMm: 300
lengthM: 210
supplyC: 130
designOutdoorC: -25
pressureMpa: 1.0
