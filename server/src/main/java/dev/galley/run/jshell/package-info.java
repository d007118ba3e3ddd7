/**
 * The JVM that compiles Java blocks, and the requests that it is sent.
 *
 * <p>{@link dev.galley.run.jshell.CompileWorker} is long-lived and stays warm. Its JShell compiles but executes
 * nothing: it records the classes that it would have loaded and the methods that it would have called as an
 * {@link dev.galley.run.plan.ExecutionPlan}. Compiling therefore has no side effects, and can be done ahead of time
 * and cached.
 */
@NullMarked
package dev.galley.run.jshell;

import org.jspecify.annotations.NullMarked;
