# Are the farm and the baths of ../least-cost worth connecting, as it stands and with two changes?
#
#     ./teplo study examples/least-cost variants examples/variants/least-cost.yaml --out out
optional: [farm, baths]

variants:
  - id: hotter
    regime: {supplyC: 120}

  - id: cheaper-fuel
    sources: [{id: plant, fuelPricePerMwh: 36}]
