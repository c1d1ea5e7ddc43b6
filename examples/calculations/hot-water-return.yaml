# A parallel heater over the whole season.
schedule: {city: tambov, supplyC: 130}
hotWaterC: 60
hotWaterKw: 300
