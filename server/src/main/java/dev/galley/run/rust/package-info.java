/** What {@code rust run} blocks and the tests of Rust examples both need to know of Rust's code and of its tools. */
@NullMarked
package dev.galley.run.rust;

import org.jspecify.annotations.NullMarked;
