/**
 * Reads Nim source as far as the contents and the import need, without running it. {@code NimLexer} finds the tokens, {@code
 * NimStatement} groups them by indentation, {@code NimCall} and {@code NimImport} take a statement apart, and {@code
 * ConstantEvaluator} evaluates constant strings.
 */
@NullMarked
package dev.galley.format.nimibook.syntax;

import org.jspecify.annotations.NullMarked;
