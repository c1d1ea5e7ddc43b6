/** The count and size of boilers, as a single calculation and as the stage that equips a design's sources. */
package teplo.exchanger.boiler;
