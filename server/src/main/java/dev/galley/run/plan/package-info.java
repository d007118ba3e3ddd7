/** A compiled Java block, as it travels from the JVM that compiles it to the JVM that executes it. */
@NullMarked
package dev.galley.run.plan;

import org.jspecify.annotations.NullMarked;
