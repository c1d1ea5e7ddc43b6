/** What one service offers, and the running of its calculations from JSON to JSON. */
package teplo.contracts.service;
