/** Leads jobs of any kind through their waves of tasks, so that each ends exactly once whatever is killed. */
package teplo.gateway.job;
