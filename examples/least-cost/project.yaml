# A small town with streets and no pipes: Teplo lays the route, chooses the sizes of least cost, and prices the design.
# The prices in prices.csv are made up; the rest are the catalogue's. Run:  teplo design examples/least-cost --out out
formatVersion: 1
name: Mill Quarter

climate: {designOutdoorC: -18, seasonMeanC: 0.5, seasonDays: 205}
regime: {supplyC: 105, returnC: 60}

economics:
  years: 30
  discountPercent: 4
  fuelPricePerMwh: 48
  electricityPricePerMwh: 220
  co2PricePerT: 45
  heatPricePerMwh: 90

sources:
  - {id: plant, xM: -30, yM: 0}

buildings:
  - {id: school, xM: 120, yM: -28, heatingKw: 420, ventilationKw: 120, hotWaterKw: 25}
  - {id: flats-1, xM: 230, yM: 25, heatingKw: 380, hotWaterKw: 60}
  - {id: flats-2, xM: 275, yM: 120, heatingKw: 380, hotWaterKw: 60}
  - {id: flats-3, xM: 180, yM: 225, heatingKw: 310, hotWaterKw: 50}
  - {id: clinic, xM: 25, yM: 150, heatingKw: 260, ventilationKw: 90, hotWaterKw: 35}
  - {id: baths, xM: 430, yM: -25, heatingKw: 300, ventilationKw: 240, hotWaterKw: 110}
  - {id: mill, xM: 630, yM: 140, heatingKw: 1400, ventilationKw: 350}
  - {id: farm, xM: 380, yM: 590, heatingKw: 60}

network:
  sizing: least-cost
  seriesChoices: [en253-1, en253-2, en253-3]
  defaults: {pipeSeries: en253-1, depthM: 1.2, roughnessMm: 0.1}
  streets:
    - points: [{xM: 0, yM: 0}, {xM: 300, yM: 0}, {xM: 600, yM: 0}]
    - points: [{xM: 0, yM: 200}, {xM: 300, yM: 200}, {xM: 600, yM: 200}]
    - points: [{xM: 0, yM: 0}, {xM: 0, yM: 200}]
    - points: [{xM: 600, yM: 0}, {xM: 600, yM: 200}]
    - points: [{xM: 300, yM: 0}, {xM: 300, yM: 200}]
      priceFactor: 1.4                 # cobbled
    - points: [{xM: 300, yM: 200}, {xM: 360, yM: 600}]
      priceFactor: 0.7                 # a field track
