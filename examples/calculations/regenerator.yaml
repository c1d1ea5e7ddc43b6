# Cooling water at 45 °C warms and humidifies a workshop's winter air.
hot: {inletC: 45, flowKgS: 13.8, outletC: 25}    # the outlet is a target; the reply gives the margin
cold: {inletC: -14, flowKgS: 30.46, humidityPercent: 100}
packing: {lengthM: 2.1, depthM: 0.5, heightM: 2.0}    # 1 mm steel plates, 3 mm apart
