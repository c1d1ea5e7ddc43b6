# A main in a duct.
nominalDiameterMm: 400
lengthM: 180
supplyC: 150
designOutdoorC: -28
pressureMpa: 1.2
