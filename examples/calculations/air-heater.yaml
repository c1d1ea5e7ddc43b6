# Coils for the outdoor air of a workshop.
hot: {inletC: 130, outletC: 70}
cold: {inletC: -25, outletC: 18, flowKgS: 6}
