# The inlet meter of a block of flats.
peakFlowLS: 2.5
meanFlowM3H: 1.4
