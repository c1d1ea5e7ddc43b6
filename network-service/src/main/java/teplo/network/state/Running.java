package teplo.network.state;

import teplo.network.model.Values;

/**
 * How the plant runs in a state that was solved with controls.
 *
 * @param differentialKpa by part, what its holder gives
 * @param pipeEndPa by device, the pressure on its pipe's side, counted as those of its line are; NaN where it is cut off
 * @param passedKgS by tap, the part of its draw that passes unregulated heating
 */
public record Running(Values differentialKpa, Values pipeEndPa, Values passedKgS, PumpWater water) {}
