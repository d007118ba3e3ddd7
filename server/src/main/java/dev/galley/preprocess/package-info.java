/**
 * Runs a book's mdBook preprocessors. Each preprocessor is a program that reads the whole book as JSON and writes it
 * back, changed.
 *
 * <p>{@link dev.galley.preprocess.PreprocessorRunner} runs them in order, once for each state of the chapters, and
 * saves their results for a machine that does not run them. {@link dev.galley.preprocess.BackendRequest} runs them for
 * a backend. {@link dev.galley.preprocess.PreprocessedChapters} holds the resulting text, and invalidates only the
 * pages whose text came back different.
 */
@NullMarked
package dev.galley.preprocess;

import org.jspecify.annotations.NullMarked;
