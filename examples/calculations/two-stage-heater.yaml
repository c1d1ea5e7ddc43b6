# The series scheme of a quarter's substation on the 150/70 schedule.
hotWaterKw: 2400      # the peak
heatingKw: 6000
breakSupplyC: 70      # the plain heating schedule at its break point
breakReturnC: 41.7
sectionLengthM: 4
