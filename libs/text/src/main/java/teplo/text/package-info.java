/** What users read: messages as a key with typed arguments, and the languages that word them. */
package teplo.text;
