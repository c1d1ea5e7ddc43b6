/** Standard shell-and-tube units, chosen or rated. */
package teplo.exchanger.shell;
