/** Shows the final value of a Java block as a table or a picture. This code runs in the JVM of the blocks. */
@NullMarked
package dev.galley.run.jshell.value;

import org.jspecify.annotations.NullMarked;
