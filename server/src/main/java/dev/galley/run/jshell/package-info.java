/**
 * The two worker JVMs behind Java blocks, and the messages that they are sent.
 *
 * <p>{@link dev.galley.run.jshell.CompileWorker} is long-lived and stays warm. Its JShell compiles but executes
 * nothing: it records the classes that it would have loaded and the methods that it would have called as an
 * {@link dev.galley.run.jshell.ExecutionPlan}. Compiling therefore has no side effects, and can be done ahead of time
 * and cached. {@link dev.galley.run.jshell.PlanWorker} executes the plans of one run and then exits, which discards any
 * threads, properties and static state that the blocks left behind.
 */
@NullMarked
package dev.galley.run.jshell;

import org.jspecify.annotations.NullMarked;
