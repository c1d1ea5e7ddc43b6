/** The design of a revision as one kind of job: how it is ordered, planned and stored, and how it stands. */
package teplo.gateway.design;
