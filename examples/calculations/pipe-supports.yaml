# An insulated overhead pipe in a gale.
nominalDiameterMm: 200
insulationMm: 100
windMS: 28
