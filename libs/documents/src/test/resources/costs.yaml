# Worked by hand. At 25 % the two years count 0.8 and 0.64, together 1.44.
currency: EUR
years: 2
discountPercent: 25
capital: 480000
heatMwh: 1000
lossMwh: 160
electricityMwh: 10
networkCost: 314400
lifeCycleCost: 490800
levelisedCostPerMwh: 340.8333333333333
npv: -346800
co2TPerYear: 252.5
linearHeatDensityMwhM: 1.0817
items:
  - {item: pipe, capital: 400000, presentCost: 300000}
  - {item: substation, capital: 50000, presentCost: 60000}
  - {item: boiler, capital: 30000, presentCost: 44400}
  - {item: network-pump, capital: 0, presentCost: 0}
yearly: {fuel: 50000, losses: 8000, pumping: 2000, upkeep: 10000, revenue: 100000}
