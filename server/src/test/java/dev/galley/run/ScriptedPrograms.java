package dev.galley.run;

import dev.galley.diagnostic.Location;
import dev.galley.diagnostic.Problem;
import dev.galley.run.model.Artifact;
import dev.galley.run.program.EmittedBlock;
import dev.galley.run.program.EmittedPage;
import dev.galley.run.program.NimSettings;
import dev.galley.run.program.ProgramOutput;
import dev.galley.run.program.ProgramResult;
import dev.galley.source.ReadableRoots;
import dev.galley.source.SourceTree;
import dev.galley.source.TrackedCache;
import dev.galley.testing.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * One start of Galley's {@link ProgramRunner}, with a tiny language in place of Nim. A line of a program is {@code read
 * PATH}, {@code write NAME}, {@code book}, {@code note}, {@code fail} or text, and gives one word of the page.
 */
final class ScriptedPrograms implements AutoCloseable {
    /** The names of the programs that have been started. */
    final List<String> runs = new CopyOnWriteArrayList<>();

    volatile NimSettings settings;
    volatile String modules = "1";

    /** Whether every line fails, for a reason that is not among the inputs. */
    volatile boolean failsAnyway;

    /** Called when a program has read its inputs and has not yet ended. */
    volatile PageJobs.Work beforeEnd = () -> {};

    private final TestBook book;
    private final SourceTree tree;
    private final PageJobs jobs;
    private final TrackedCache<Path, ProgramOutput> pages;

    ScriptedPrograms(TestBook book, CodeRunner.Mode mode, boolean rerun) throws IOException {
        this.book = book;
        settings = new NimSettings(book.root(), book.path("docs"), Map.of("title", "T"), List.of());
        tree = new SourceTree(ReadableRoots.around(book.root(), List.of()));
        jobs = new PageJobs(mode == CodeRunner.Mode.LIVE, () -> {});
        ProgramRunner runner = new ProgramRunner(tree.roots(), jobs, this::run, () -> modules, rerun, true);
        pages = new TrackedCache<>(tree, (file, reader) -> switch (mode) {
            case LIVE -> runner.start(file, settings, reader);
            case WAIT -> runner.await(file, settings, reader);
            case SAVED, SKIP -> runner.showSaved(file, settings, reader);
        });
    }

    /** The page's state, text and problems, after the files have been refreshed as the watcher would. */
    String show(String name) {
        ProgramOutput output = output(name);
        List<String> words = new ArrayList<>(List.of(output.state().label() + ":"));
        output.page().blocks().forEach(block -> words.add(block.text()));
        output.problems().forEach(problem -> words.add("[" + problem.message() + "]"));
        return String.join(" ", words);
    }

    ProgramOutput output(String name) {
        tree.refresh(List.of(book.root().getParent()));
        return pages.get(book.path(name));
    }

    void awaitIdle() throws InterruptedException {
        jobs.awaitIdle();
    }

    /** Changes the settings, which discards the rendered pages. */
    void configure(NimSettings newSettings) {
        settings = newSettings;
        pages.retain(Set.of());
    }

    private ProgramResult run(Path file, NimSettings used) throws IOException, InterruptedException {
        String name = tree.roots().name(file);
        runs.add(name);
        Set<Path> inputs = new HashSet<>(List.of(file, book.path("config.nims")));
        List<EmittedBlock> blocks = new ArrayList<>();
        List<Artifact> files = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        for (String line : lines) {
            Location at = new Location(name, blocks.size() + 1);
            String argument = line.substring(line.indexOf(' ') + 1);
            String text = line;
            if (line.startsWith("read ")) {
                Path input = book.path(argument);
                inputs.add(input);
                text = Files.isRegularFile(input) ? Files.readString(input).strip() : "-";
                at = new Location(argument, 1);
            } else if (line.startsWith("write ")) {
                files.add(new Artifact(argument, new byte[] {(byte) 0xff, 0}));
            } else if (line.equals("book")) {
                text = used.config().get("title") + used.contents().size();
            } else if (line.equals("note")) {
                problems.add(at.note("noted").withHint("a hint"));
            } else if (line.equals("fail") || failsAnyway) {
                problems.add(at.error("failed"));
            }
            blocks.add(new EmittedBlock(EmittedBlock.Kind.MARKDOWN, text, "", "", at));
        }
        beforeEnd.run();
        EmittedPage page = new EmittedPage("", true, false, blocks, used.contents());
        return new ProgramResult(page, files, inputs, lines.contains("book"), problems);
    }

    @Override
    public void close() {
        jobs.close();
    }
}
