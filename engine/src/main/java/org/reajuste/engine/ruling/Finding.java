package org.reajuste.engine.ruling;

import org.reajuste.engine.text.Text;

/**
 * Something that a rule has to say of a contract.
 *
 * @param path the key that it concerns; empty for the contract as a whole
 */
public record Finding(Citation citation, Severity severity, String path, Text message) {}
