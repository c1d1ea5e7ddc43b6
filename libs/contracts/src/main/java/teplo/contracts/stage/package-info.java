/** The requests and answers of the design pipeline's stages. */
package teplo.contracts.stage;
