/**
 * The two JVMs behind Java blocks, and what they are sent.
 *
 * <p>{@link dev.galley.run.jshell.CompileWorker} lives long and stays warm. Its JShell compiles but executes nothing: it
 * records what it would have loaded and called as a {@link dev.galley.run.jshell.Plan}. Compiling therefore has no
 * effects, and can be done ahead of time and remembered. {@link dev.galley.run.jshell.PlanWorker} carries out the plans
 * of one run and is then thrown away, with whatever threads, properties and static state the blocks left.
 */
@NullMarked
package dev.galley.run.jshell;

import org.jspecify.annotations.NullMarked;
