package dev.galley.run.session;

import dev.galley.process.ChildProcess;
import dev.galley.run.model.PageScript;
import dev.galley.run.model.ScriptStep;
import dev.galley.run.model.Toolchain;
import dev.galley.support.PackagedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Python, JavaScript and Bash, each through its driver script in {@code galley/run/}. */
final class InterpreterSession extends DriverSession {
    private final Toolchain toolchain;

    InterpreterSession(Toolchain toolchain, PageScript script, RunDirectory runDirectory) {
        super(script, runDirectory);
        this.toolchain = toolchain;
    }

    @Override
    public ProcessChannel startDriver() throws IOException {
        Path driver =
                Files.write(runDirectory.sourceFolder().resolve(source()), PackagedFiles.bytes("run/" + source()));
        List<String> command = new ArrayList<>(toolchain.settings().command());
        if (command.stream().noneMatch(word -> word.contains("{file}"))) {
            command.add("{file}");
        }
        return connect(
                runDirectory.startProcess(toolchain.name(), command, driver, ChildProcess.StreamMode.CONTROLLED));
    }

    private String source() {
        return switch (toolchain.name()) {
            case "python" -> "driver.py";
            case "javascript" -> "driver.cjs";
            default -> "driver.sh";
        };
    }

    @Override
    public Path stepFile(ScriptStep step) {
        return runDirectory.sourceFolder().resolve("block" + step.number() + "." + toolchain.extension());
    }

    @Override
    public Optional<StepExit> writeStepFile(ScriptStep step, OutputBuffer output) throws IOException {
        Files.writeString(stepFile(step), step.code());
        return Optional.empty();
    }

    /** A shell's own complaint says more than its exit status, and knows the line of a syntax error. */
    @Override
    public StepExit run(ScriptStep step, OutputBuffer output) throws IOException, InterruptedException {
        StepExit ending = super.run(step, output);
        boolean failed =
                ending instanceof StepExit.Failed || (ending instanceof StepExit.Exited exited && exited.status() != 0);
        if (!failed || !toolchain.name().equals("bash")) {
            return ending;
        }
        int known = ending instanceof StepExit.Failed failure ? failure.line() : 0;
        Matcher complaint = Pattern.compile(Pattern.quote(stepFile(step).toString()) + ": line (\\d{1,9}): ([^`].*)")
                .matcher(output.text());
        while (complaint.find()) {
            int line = Integer.parseInt(complaint.group(1));
            if (known == 0 || known == line) {
                ending = new StepExit.Failed(line, complaint.group(2));
            }
        }
        return ending;
    }
}
