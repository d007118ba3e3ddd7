/**
 * The JVM that executes Java blocks. {@link dev.galley.run.execute.PlanWorker} executes the plans of one run and then
 * exits, which discards any threads, properties and static state that the blocks left behind.
 */
@NullMarked
package dev.galley.run.execute;

import org.jspecify.annotations.NullMarked;
