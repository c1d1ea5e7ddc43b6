/** Which of the buildings that need not be connected pay for their connection. */
package teplo.network.optional;
