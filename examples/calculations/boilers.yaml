# A settlement's boiler house, with a reserve for one boiler out.
heatingKw: 3900
ventilationKw: 200
hotWaterKw: 900      # the mean load
lossPercent: 8       # network and own use
