/** Runs the built-in templates and the book's own with Thymeleaf. */
@NullMarked
package dev.galley.page.template;

import org.jspecify.annotations.NullMarked;
