# What could join at each chamber, on the hill and below it.
nodes: [k1, k2, k3, k4, k5, k6, k7]
requiredDifferentialKpa: 120
