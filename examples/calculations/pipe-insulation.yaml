# An overhead pair. The norms refer to the year's mean temperatures.
nominalDiameterMm: 200
laying: overhead
supplyC: 90
returnC: 50
ambientC: 4
windMS: 4
peakSupplyC: 150
