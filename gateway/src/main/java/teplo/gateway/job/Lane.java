package teplo.gateway.job;

/**
 * Topics and threads of their own, so that the jobs of one lane never wait for those of another.
 *
 * @param name the end of its topics' names
 * @param heavy whether its jobs take their steps one at a time, each on all cores
 */
public record Lane(String name, boolean heavy) {}
