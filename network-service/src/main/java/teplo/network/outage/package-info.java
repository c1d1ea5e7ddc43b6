/** The study of outages: who goes short when each pipe and source fails, how reliably each is fed, and sizes that hold. */
package teplo.network.outage;
