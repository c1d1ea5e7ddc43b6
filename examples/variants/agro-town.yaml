# Variants of ../agro-town.yaml, each designed and costed beside the project itself, which is the variant `base`.
#
#     ./teplo study examples/agro-town.yaml variants examples/variants/agro-town.yaml --out out
#
# A variant gives only what it changes: in regime, economics, network, or a source by its id.
variants:
  - id: least-cost
    network: {sizing: least-cost}

  - id: pre-insulated
    network:
      sizing: least-cost
      defaults: {pipeSeries: en253-1}
      seriesChoices: [en253-1, en253-2, en253-3]

  # Cooler water lets the boilers condense, which counts only if the variant says so.
  - id: cooler
    regime: {supplyC: 95, returnC: 50}
    network: {sizing: least-cost}
    sources: [{id: boiler-house, fuelEfficiency: 0.97}]
