# A network that is already built, with its sizes, pumps and valves, the ages of its pipes and one day's meter readings.
# The town and all its figures are invented.
#
#     ./teplo design examples/existing-network --out out
#     ./teplo study examples/existing-network outages examples/existing-network/studies/outages.yaml --out out
#
# A wood-fired plant carries the base load, and the gas boiler house holds the pressure and gives the rest. A booster
# lifts the supply to the hill, where a valve in the return keeps the radiators full.
formatVersion: 1
name: Mill town

climate: {city: tambov}
regime: {supplyC: 115, returnC: 70, minSupplyC: 80}

sources:
  - id: boiler-house
    node: works
    returnPressureKpa: 300
    differentialKpa: 320
    failuresPerYear: 0.05
    pumps:
      count: 2
      inertiaKgM2: 0.9
      bypass: true
      curve: [{flowM3H: 0, headM: 60}, {flowM3H: 45, headM: 57}, {flowM3H: 80, headM: 50}, {flowM3H: 130, headM: 34}]
  - id: wood-plant
    node: sawmill
    priority: 1
    maxHeatKw: 2500
    fuel: {name: wood}
    failuresPerYear: 0.5
    repairH: 12
    pumps: {curve: [{flowM3H: 0, headM: 64}, {flowM3H: 70, headM: 55}, {flowM3H: 100, headM: 45}]}

# The readings are of a day at -10 °C; see studies/measured.yaml.
buildings:
  - {id: market, node: h1, heatingKw: 620, ventilationKw: 180, hotWaterKw: 40, storeys: 2, measured: {flowKgS: 4.1, heatKw: 560}}
  - {id: mill-street, node: h2, heatingKw: 1150, hotWaterKw: 160, storeys: 5, measured: {flowKgS: 7.6, returnC: 57}}
  - {id: hospital, node: h3, heatingKw: 780, ventilationKw: 260, hotWaterKw: 130, storeys: 4, emergencyPercent: 100, leastIndoorC: 18}
  - {id: school, node: h4, heatingKw: 540, ventilationKw: 120, hotWaterKw: 30, storeys: 3, measured: {flowKgS: 3.9, returnC: 58}}
  - {id: park-lane, node: h5, heatingKw: 980, hotWaterKw: 140, storeys: 5, timeConstantH: 60}
  - {id: station-road, node: h6, heatingKw: 1050, hotWaterKw: 150, storeys: 5, measured: {flowKgS: 6.4, heatKw: 790}}
  - {id: depot, node: h7, heatingKw: 420, storeys: 2, kvM3H: 5.5, timeConstantH: 20, leastIndoorC: 8}
  - {id: hillside, node: h8, heatingKw: 690, hotWaterKw: 90, storeys: 4}
  - {id: summit, node: h9, heatingKw: 560, hotWaterKw: 80, storeys: 3, measured: {flowKgS: 3.4, returnC: 54}}

network:
  rules: {plantLossKpa: 100}
  defaults: {ageYears: 22, roughnessMm: 1.0}
  nodes:
    - {id: works, xM: 0, yM: 0, elevationM: 118}
    - {id: sawmill, xM: 1130, yM: -260, elevationM: 117}
    - {id: k1, xM: 260, yM: 0, elevationM: 120}
    - {id: k2, xM: 260, yM: 300, elevationM: 124}
    - {id: k3, xM: 600, yM: 340, elevationM: 127}
    - {id: k4, xM: 930, yM: 280, elevationM: 124}
    - {id: k5, xM: 930, yM: -60, elevationM: 119}
    - {id: k6, xM: 580, yM: -60, elevationM: 118}
    - {id: pump-house, xM: 600, yM: 560, elevationM: 133}
    - {id: k7, xM: 680, yM: 820, elevationM: 150}
    - {id: h1, xM: 340, yM: 80, elevationM: 121}
    - {id: h2, xM: 170, yM: 350, elevationM: 125}
    - {id: h3, xM: 600, yM: 240, elevationM: 125}
    - {id: h4, xM: 1030, yM: 330, elevationM: 124}
    - {id: h5, xM: 840, yM: 30, elevationM: 120}
    - {id: h6, xM: 580, yM: 40, elevationM: 120}
    - {id: h7, xM: 580, yM: -240, elevationM: 114}
    - {id: h8, xM: 590, yM: 860, elevationM: 151}
    - {id: h9, xM: 880, yM: 940, elevationM: 158}
  pipes:
    - {id: head-main, from: works, to: k1, nominalDiameterMm: 250, laying: overhead, heatLossWM: 190, ageYears: 30}
    - {id: ring-1, from: k1, to: k2, nominalDiameterMm: 200, laying: duct, heatLossWM: 130}
    - {id: ring-2, from: k2, to: k3, nominalDiameterMm: 200, laying: duct, heatLossWM: 130}
    - {id: ring-3, from: k3, to: k4, nominalDiameterMm: 125, laying: duct, heatLossWM: 95}
    - {id: ring-4, from: k4, to: k5, nominalDiameterMm: 125, laying: duct, heatLossWM: 95}
    - {id: ring-5, from: k5, to: k6, nominalDiameterMm: 125, pipeSeries: en253-2, roughnessMm: 0.2, ageYears: 4}
    - {id: ring-6, from: k6, to: k1, nominalDiameterMm: 150, pipeSeries: en253-2, roughnessMm: 0.2, ageYears: 4,
       bends: [{xM: 260, yM: -60}]}
    - {id: mill-main, from: sawmill, to: k5, nominalDiameterMm: 150, pipeSeries: en253-2, roughnessMm: 0.2, ageYears: 2,
       bends: [{xM: 930, yM: -260}]}
    - {id: hill-1, from: k3, to: pump-house, nominalDiameterMm: 125, insulationMm: 50, ageYears: 15}
    - {id: hill-2, from: pump-house, to: k7, nominalDiameterMm: 125, insulationMm: 50, ageYears: 15,
       bends: [{xM: 600, yM: 700, elevationM: 145}]}
    - {id: to-market, from: k1, to: h1, nominalDiameterMm: 80, insulationMm: 40}
    - {id: to-mill-street, from: k2, to: h2, nominalDiameterMm: 100, insulationMm: 40}
    - {id: to-hospital, from: k3, to: h3, nominalDiameterMm: 100, insulationMm: 40, ageYears: 8}
    - {id: to-school, from: k4, to: h4, nominalDiameterMm: 80, insulationMm: 40}
    - {id: to-park-lane, from: k5, to: h5, nominalDiameterMm: 100, insulationMm: 40}
    - {id: to-station-road, from: k6, to: h6, nominalDiameterMm: 100, insulationMm: 40}
    - {id: to-depot, from: k6, to: h7, nominalDiameterMm: 65, laying: overhead, heatLossWM: 70, ageYears: 35}
    - {id: to-hillside, from: k7, to: h8, nominalDiameterMm: 80, insulationMm: 40, ageYears: 15}
    - {id: to-summit, from: k7, to: h9, nominalDiameterMm: 80, insulationMm: 40, ageYears: 15}
  devices:
    - id: hill-booster
      kind: booster
      pipe: hill-2
      line: supply
      node: pump-house
      reversed: true   # from the node into the pipe
      pressureKpa: 720
      pumps: {count: 2, speedRpm: 2900, inertiaKgM2: 0.05, curve: [{flowM3H: 0, headM: 42}, {flowM3H: 18, headM: 38}, {flowM3H: 36, headM: 26}]}
    - {id: hill-valve, kind: sustaining, pipe: hill-1, line: return, node: pump-house, pressureKpa: 390}
    - {id: mill-check, kind: check, pipe: mill-main, line: supply, node: k5}
