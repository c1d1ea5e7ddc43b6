# What an installed two-pass unit gives at these flows.
arrangement: shell-and-tube
hot: {inletC: 115, flowKgS: 5}
cold: {inletC: 15, flowKgS: 7}
areaM2: 18
overallCoefficientWM2K: 1400
foulingM2KW: 0.0002
