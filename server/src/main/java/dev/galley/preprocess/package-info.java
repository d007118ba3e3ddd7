/**
 * Runs a book's mdBook preprocessors. Each preprocessor is a program that reads the whole book as JSON and writes it
 * back, changed.
 *
 * <p>{@link dev.galley.preprocess.PreprocessorChain} runs them in order, once for each state of the chapters. {@link
 * dev.galley.preprocess.PreprocessedChapters} holds the resulting text, and invalidates only the pages whose text came
 * back different.
 */
@NullMarked
package dev.galley.preprocess;

import org.jspecify.annotations.NullMarked;
