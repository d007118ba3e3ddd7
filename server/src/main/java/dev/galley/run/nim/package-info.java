/**
 * Compiles and runs a chapter that is a Nim program. {@link dev.galley.run.nim.NimCompiler} takes these steps:
 *
 * <ol>
 *   <li>{@code NimModules} unpacks Galley's own {@code nimib} and {@code nimibook} modules.
 *   <li>{@code ProgramBuild} compiles the chapter where it is, unless nothing that the compiler read has changed.
 *   <li>{@code ProgramRun} runs the program in a {@code BookMirror}, so that the files it writes stay out of the book.
 *       The C file {@code program_hooks.c}, which is linked into the program, keeps a {@code FileAccessLog}.
 *   <li>{@code PageJson} reads the blocks that the program has saved.
 * </ol>
 */
@NullMarked
package dev.galley.run.nim;

import org.jspecify.annotations.NullMarked;
