# Tanks for a works' showers, charged by network water.
dutyKw: 45
hot: {inletC: 130, outletC: 75}
cold: {inletC: 5, outletC: 60}
storageHours: 3
