# The year with the wood-fired plant stopped. Leave this file out for the year as it is run.
stopped: [wood-plant]
