# A project to start from. Edit it, then run:  teplo design project.yaml --out out
# What you give is kept and checked; what you leave out is designed, and listed in the report's assumptions.
# Units are the ends of the names: M metres, M3 cubic metres, C degrees Celsius, Kw kilowatts.
formatVersion: 1
name: My project

climate: {city: tambov}              # or designOutdoorC, seasonMeanC and seasonDays
regime: {supplyC: 130, returnC: 70}

# With economics, even as {}, the design is costed. What you leave out comes from the catalogue of prices.
# economics:
#   fuelPricePerMwh: 45
#   heatPricePerMwh: 90
#   prices: [{item: pipe, size: 25, price: 260}, {item: pipe, size: 200, price: 860}]  # a metre of trench, by DN

sources:
  - {id: plant, node: n0}

buildings:
  - {id: house, node: n2, use: residential, volumeM3: 7560, storeys: 3, occupants: 90}  # loads from its volume
  - {id: works, node: n3, heatingKw: 800, ventilationKw: 270, hotWaterKw: 40}           # loads that you know

network:
  # sizing: least-cost               # the sizes that cost least over the years, in place of the rules'
  defaults: {laying: buried}
  nodes:
    - {id: n0, xM: 0, yM: 0, elevationM: 120}
    - {id: n1, xM: 140, yM: 0, elevationM: 121}
    - {id: n2, xM: 140, yM: 45, elevationM: 122}
    - {id: n3, xM: 220, yM: 0, elevationM: 121.5}
  pipes:                             # each is a supply and a return; lengths come from the plan unless given
    - {id: p1, from: n0, to: n1}
    - {id: p2, from: n1, to: n2}
    - {id: p3, from: n1, to: n3, lengthM: 95, laying: overhead, nominalDiameterMm: 100}
