# Made-up results for the network of released/project.yaml. Both buildings are designed for 18 °C.
state:
  outdoorC: -5
  scheduleC: 85
  summary: {demandKw: 250, heatKw: 230, networkLossKw: 40, sourceKw: 270, flowKgS: 1.5, electricityKw: 1.25}
  sources:
    - {id: plant, flowKgS: 1.5, heatKw: 270, supplyC: 85, returnC: 42, differentialKpa: 300, holdsPressure: true, electricityKw: 1.25}
  devices: []
  buildings:
    - {id: valley, flowKgS: 1, demandKw: 180, heatKw: 156.123456, supplyC: 78, returnC: 41, differentialKpa: 90, indoorC: 14.8, tapC: 60}
    - {id: slope, flowKgS: 0.5, demandKw: 70, heatKw: 74, supplyC: 85, returnC: 50, differentialKpa: 300, indoorC: 19.3}
  nodes:
    - {id: top, supplyPressureKpa: 600, returnPressureKpa: 300, supplyC: 85, returnC: 42}
    - {id: slope, supplyPressureKpa: 2700, returnPressureKpa: 2550, supplyC: 80, returnC: 40}
    - {id: valley, supplyPressureKpa: 2850, returnPressureKpa: 2760, supplyC: 78, returnC: 41}
  pipes: []
year:
  summary: {hours: 4, demandMwh: 1.05, heatMwh: 0.95, unservedMwh: 0.1, networkLossMwh: 0.05, sourceMwh: 1, fuelMwh: 1.25, electricityMwh: 0.02, peakKw: 400}
  sources:
    - {id: peak, heatMwh: 0.6, fuelMwh: 0.75, electricityMwh: 0.01, peakKw: 300}
    - {id: base, heatMwh: 0.4, fuelMwh: 0.5, electricityMwh: 0.01, peakKw: 100}
  devices: []
  buildings: [{id: valley, heatMwh: 0.7}, {id: slope, heatMwh: 0.25}]
  hourly:
    outdoorC: [0, -20, 5, -10]
    sourceKw: [200, 400, 100, 300]
    sources: [{id: peak, heatKw: [100, 300, 0, 200]}, {id: base, heatKw: [100, 100, 100, 100]}]
outages:
  summary: {failuresPerYear: 0.09, holds: false}
  pipes:
    - {id: p1, failuresPerYear: 0.06, repairH: 5, cutOff: [valley], short: [], cutOffCount: 1, shortCount: 0, leastSharePercent: 100, lostKw: 330}
    - {id: p2, failuresPerYear: 0.03, repairH: 5, cutOff: [], short: [slope], cutOffCount: 0, shortCount: 1, leastSharePercent: 60, lostKw: 48}
  sources: []
capacity:
  nodes:
    - {id: top, limit: none, atPeak: false}
    - {id: slope, spareKw: 900, limit: velocity, subject: p1, atPeak: true}
    - {id: valley, spareKw: 120, limit: velocity, subject: p1, atPeak: false}
surge:
  summary: {durationS: 30, leastKpa: 90, mostKpa: 1210, boilsAtS: 1.5, supplyBoilsKpa: 169, returnBoilsKpa: -70, ratingKpa: 1600}
  nodes:
    - {id: top, supply: {leastKpa: 90, mostKpa: 600}, return: {leastKpa: 300, mostKpa: 520}}
  pipes:
    - {id: p2, supply: {leastKpa: 700, mostKpa: 1210}, return: {leastKpa: 800, mostKpa: 1100}}
    - {id: p1, supply: {leastKpa: 90, mostKpa: 1000}, return: {leastKpa: 300, mostKpa: 950}}
  route:
    - {node: top, distanceM: 0, elevationM: 400, firstSupplyKpa: 600, firstReturnKpa: 300, supply: {leastKpa: 90, mostKpa: 600}, return: {leastKpa: 300, mostKpa: 520}}
    - {node: slope, distanceM: 600, elevationM: 170, firstSupplyKpa: 1000, firstReturnKpa: 850, supply: {leastKpa: 700, mostKpa: 1000}, return: {leastKpa: 800, mostKpa: 950}}
