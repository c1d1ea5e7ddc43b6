# Four storeys on a one-pipe riser, with cast-iron sections under the sills.
heatingKw: 6
supplyC: 95
returnC: 70
placeCount: 4
system: one-pipe
installationFactor: 1.03
model: m-140    # or the maker's data: emitter: {ratedOutputW: 120, ratedDifferenceK: 50, exponent: 1.3}
