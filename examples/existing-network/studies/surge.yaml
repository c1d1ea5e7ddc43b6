# The boiler house and the booster lose power together.
trip: [boiler-house, hill-booster]
durationS: 20
