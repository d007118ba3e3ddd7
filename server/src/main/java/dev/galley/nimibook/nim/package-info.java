/**
 * Reads Nim source as far as the import needs, without running it. {@code NimLexer} finds the tokens, {@code
 * NimStatement} groups them by indentation, {@code NimCall} and {@code NimImport} take a statement apart, and {@code
 * ConstantEvaluator} evaluates constant strings.
 */
@NullMarked
package dev.galley.nimibook.nim;

import org.jspecify.annotations.NullMarked;
