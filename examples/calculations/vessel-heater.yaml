# The smallest steam coil that heats a stirred tank in an hour.
batch: {massKg: 900, startC: 10, endC: 70}
medium: {fluid: steam, inletC: 120}
stirrer: {type: propeller, diameterMm: 300, speedRpm: 270}
maxTimeHours: 1
