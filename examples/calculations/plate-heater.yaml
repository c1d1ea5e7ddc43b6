# A two-stage hot-water heater by the method of SP 41-101-95.
dutyKw: 4570
hot: {inletC: 80, flowKgS: 17.4}                   # the same network water passes stage 2, then stage 1
cold: {inletC: 2, outletC: 60, peakFlowLS: 21.6}   # the one-second draw sets the pressure drop
intermediateC: 37                                  # tap water between the stages; leave it out for one stage
