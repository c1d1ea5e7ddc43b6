/** Water-to-water heaters made of the sections of GOST 27590. */
package teplo.exchanger.sectional;
