package dev.galley.run;

import dev.galley.source.Dependency;
import dev.galley.source.Problem;
import dev.galley.source.UnreadableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One script on its way to its results, and what there is to show meanwhile. */
final class Job {
    private final Script script;
    private final List<Optional<Result>> old;

    /** How many steps, from the first, are expected to repeat their old result, and so are not shown as running. */
    private final int unchanged;

    private final CountDownLatch end = new CountDownLatch(1);
    private final List<Result> results = new ArrayList<>();
    private Supplier<String> arriving = () -> "";
    private List<Problem> warnings = List.of();
    private Signal signal = new Signal();

    private static final class Signal implements Dependency {
        private volatile boolean changed;

        @Override
        public boolean changed() {
            return changed;
        }
    }

    /** If it is {@code fresh}, even the steps that have not changed may give something else. */
    Job(Script script, Results before, boolean fresh) {
        this.script = script;
        this.old = before.matchedTo(script.steps());
        boolean comparable =
                !fresh && before.classpath().equals(script.classpath().digest());
        this.unchanged = comparable
                ? (int) script.steps().stream().takeWhile(before::holdsFor).count()
                : 0;
    }

    /** A job that has nothing left to do. */
    static Job done(Script script, Results results, List<Problem> warnings) {
        Job job = new Job(script, Results.NONE, true);
        job.finish(results.all(), warnings);
        return job;
    }

    Script script() {
        return script;
    }

    /**
     * Runs every step, and saves the results. An interruption leaves the job unfinished.
     *
     * @param onProgress called with false when there is more to show, and with true at the end
     */
    void run(Engines engines, SavedOutputs saved, Consumer<Boolean> onProgress) throws InterruptedException {
        try (PageRun run = engines.open(script)) {
            run.copyInputs();
            List<Result> all = new ArrayList<>();
            for (Step step : script.steps()) {
                boolean expected = step.number() <= unchanged;
                Output output = expected ? Output.unseen() : new Output(() -> onProgress.accept(false));
                begin(() -> run.portable(output.text()));
                Result result = run.run(step, output);
                all.add(result);
                add(result);
                if (all.size() < script.steps().size()
                        && !(expected && old.get(step.number() - 1).equals(Optional.of(result)))) {
                    onProgress.accept(false);
                }
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Results made = new Results(all, script.classpath().digest());
            finish(all, run.isComplete() ? saved.save(made) : List.of());
            onProgress.accept(true);
        } catch (IOException e) {
            abandon("cannot prepare a folder for the page's code: " + UnreadableException.reason(e));
            onProgress.accept(true);
        }
    }

    /** Ends the job, unless it has ended, with an error at the step that it had reached. */
    synchronized void abandon(String why) {
        if (!isDone()) {
            List<Result> all = new ArrayList<>(results);
            for (Step step : script.steps().subList(all.size(), script.steps().size())) {
                all.add(
                        all.size() == results.size()
                                ? Result.error(step, "", List.of(), new Failure(0, why, ""))
                                : Result.of(step, Result.Status.SKIPPED, "", List.of()));
            }
            finish(all, List.of());
        }
    }

    private synchronized void begin(Supplier<String> output) {
        arriving = output;
    }

    private synchronized void add(Result result) {
        if (!isDone()) {
            results.add(result);
            arriving = () -> "";
        }
    }

    private synchronized void finish(List<Result> all, List<Problem> saveWarnings) {
        results.clear();
        results.addAll(all);
        warnings = saveWarnings;
        arriving = () -> "";
        end.countDown();
    }

    boolean isDone() {
        return end.getCount() == 0;
    }

    void await() throws InterruptedException {
        end.await();
    }

    /** Makes stale whatever was shown so far. */
    synchronized void announce() {
        signal.changed = true;
        signal = new Signal();
    }

    /** The latest result of each step, new or old, for the job that takes over. */
    synchronized Results latest() {
        List<Result> all = new ArrayList<>(results);
        old.subList(all.size(), old.size()).forEach(result -> result.ifPresent(all::add));
        return new Results(List.copyOf(all), script.classpath().digest());
    }

    /** Hands out a dependency that changes when there is more to show. */
    synchronized List<Outcome> outcomes(List<Cell> cells, Consumer<Dependency> dependencies) {
        if (!isDone()) {
            dependencies.accept(signal);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Step step : script.steps()) {
            int index = step.number() - 1;
            outcomes.add(
                    index < results.size()
                            ? Outcomes.of(results.get(index), cells.get(index), index == 0 ? warnings : List.of())
                            : unfinished(step, cells.get(index)));
        }
        return outcomes;
    }

    private Outcome unfinished(Step step, Cell cell) {
        Optional<Result> before = old.get(step.number() - 1);
        if (step.toolchain() == null) {
            return Outcomes.NOTHING;
        }
        if (step.number() <= unchanged) {
            return Outcomes.of(before.orElseThrow(), cell, List.of());
        }
        String text = step.number() == results.size() + 1 ? arriving.get() : "";
        return Outcomes.running(before, text);
    }
}
