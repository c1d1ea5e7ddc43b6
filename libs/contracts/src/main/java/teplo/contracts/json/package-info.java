/** JSON and YAML: a strict reader for users' text, and the mappers of Teplo's own records. */
package teplo.contracts.json;
