/**
 * The data of a chapter that is a program. A {@code .nim} chapter is compiled and run as a whole, and emits the blocks
 * of its page. The package {@code run.nim} does the compiling and running.
 *
 * <p>{@link dev.galley.run.program.InputRecorder} makes digests of what a run has read, and
 * {@link dev.galley.run.program.InputChecker} tells from them whether its result is still current.
 */
@NullMarked
package dev.galley.run.program;

import org.jspecify.annotations.NullMarked;
