/**
 * Asks the user's Maven for the classpath that the {@code project} and {@code dependencies} settings stand for.
 * {@link dev.galley.run.maven.MavenResolver} takes these steps:
 *
 * <ol>
 *   <li>{@code AnswerCache} gives Maven's last answer, unless a build file has changed or a jar is gone.
 *   <li>{@code ProjectLayout} reads the poms to find the module's parents, its reactor and the siblings that it needs.
 *   <li>{@code ClasspathQuery} chooses the goals of one Maven run, and reads the files that the run writes.
 *   <li>{@code MavenLauncher} runs the wrapper or {@code mvn}, and {@code MavenLog} picks out the reason for a failure.
 * </ol>
 */
@NullMarked
package dev.galley.run.maven;

import org.jspecify.annotations.NullMarked;
