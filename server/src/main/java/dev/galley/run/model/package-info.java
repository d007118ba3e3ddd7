/** The data of a run: the code cells of a page, the script made of them, and its results. */
@NullMarked
package dev.galley.run.model;

import org.jspecify.annotations.NullMarked;
