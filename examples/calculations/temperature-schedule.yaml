# A 130/70 network that never falls below 70 °C, for hot water.
city: tambov
supplyC: 130
returnC: 70
minSupplyC: 70
