/** Leads a project through waves of tasks to its design, deterministically and with no input or output. */
package teplo.gateway.pipeline;
