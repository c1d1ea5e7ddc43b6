/** How sources, devices and buildings are set to run, and the searches by which their settings are met. */
package teplo.network.control;
