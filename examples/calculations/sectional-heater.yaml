# A hot-water heater from 4 m sections, with the tap water in the tubes. The shell size is chosen.
dutyKw: 1200
hot: {inletC: 70, outletC: 30}
cold: {inletC: 5, outletC: 60}
sectionLengthM: 4
