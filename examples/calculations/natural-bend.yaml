# A right-angled turn of the route.
nominalDiameterMm: 100
longArmM: 22
shortArmM: 12
supplyC: 130
designOutdoorC: -25
