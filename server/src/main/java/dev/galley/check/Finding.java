package dev.galley.check;

import dev.galley.diagnostic.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem, and where in the site it shows.
 *
 * @param page the site path of the page that the problem belongs to; null if the problem belongs to the whole book
 */
public record Finding(Problem problem, @Nullable String page) {}
