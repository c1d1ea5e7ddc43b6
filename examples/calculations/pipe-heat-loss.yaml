# A buried pair in polyurethane, at design temperatures.
nominalDiameterMm: 150
laying: buried
supplyC: 130
returnC: 70
ambientC: 5
material: polyurethane-50
insulationMm: 50
lengthM: 300
