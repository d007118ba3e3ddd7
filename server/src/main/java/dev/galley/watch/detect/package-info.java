/**
 * Detects changes to files, with the system's file events or by polling.
 *
 * <p>{@link dev.galley.watch.detect.ChangeDetector} is the entry point, and combines three sources of events:
 *
 * <ul>
 *   <li>{@code NativeTreeWatch} receives file events for the book's folder and the folders below it.
 *   <li>A {@code PathWatch} watches single paths outside that tree, such as included files.
 *   <li>{@code PollingWatch} compares snapshots of both. {@code MissedEventDetector} uses its results to check that
 *       file events arrive, and where they do not, polling replaces the other two sources.
 * </ul>
 */
@NullMarked
package dev.galley.watch.detect;

import org.jspecify.annotations.NullMarked;
