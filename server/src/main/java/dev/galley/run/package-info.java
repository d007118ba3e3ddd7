/**
 * Runs a page's code blocks and keeps their outputs. {@link dev.galley.run.CodeRunner} is the entry point.
 * {@link dev.galley.run.FreshRunner} runs them for a test, without jobs or saved outputs.
 *
 * <p>One block passes through five stages:
 *
 * <ol>
 *   <li>A <b>cell</b> ({@link dev.galley.run.model.CodeCell}) is the block as it is written in the Markdown.
 *   <li>A <b>step</b> ({@link dev.galley.run.model.ScriptStep}) is the cell with its language and inputs resolved, and
 *       with a key that identifies its result. The steps of a page form a {@link dev.galley.run.model.PageScript}.
 *   <li>An <b>exit</b> ({@link dev.galley.run.session.StepExit}) is how the step ended in the session of its language.
 *   <li>A <b>result</b> ({@link dev.galley.run.model.StepResult}) judges the exit against the block's options, and adds
 *       the printed text and the files. Results are what is saved.
 *   <li>An <b>output</b> ({@link dev.galley.run.model.CellOutput}) is what the page shows: the result, or the progress
 *       towards it, with problems located in the Markdown.
 * </ol>
 *
 * <p>If every step has a saved result with its key, nothing runs. Otherwise the whole page runs again, in fresh
 * processes and a fresh folder, so a result never depends on an earlier run.
 *
 * <p>A page that is a program has no cells. {@code ProgramRunner} runs it as one job on the same threads, with
 * the compiler in {@code run.nim}.
 *
 * <p>The thread that renders a page makes its script and starts its job. The other threads are daemons:
 *
 * <ul>
 *   <li>{@code galley-run}, one for each running job, takes the steps in order. Interrupting it cancels the job.
 *   <li>{@code galley-output}, one for each child process, reads the output of that process.
 *   <li>{@code galley-output-throttle} reports the progress of running jobs to the preview, and ends when they are
 *       quiet.
 *   <li>{@code galley-java-compiler} exchanges messages with the Java compile worker, and {@code galley-errors} drains
 *       that worker's standard error.
 *   <li>{@code galley-java-spare} warms up the compiler and starts a spare JVM for the next edit.
 * </ul>
 */
@NullMarked
package dev.galley.run;

import org.jspecify.annotations.NullMarked;
