package dev.galley.run;

import dev.galley.source.Packaged;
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

    InterpreterSession(Toolchain toolchain, Script script, Scratch scratch) {
        super(script, scratch);
        this.toolchain = toolchain;
    }

    @Override
    Transcript start() throws IOException {
        Path driver = Files.write(scratch.code().resolve(source()), Packaged.bytes("run/" + source()));
        List<String> command = new ArrayList<>(toolchain.language().command());
        if (command.stream().noneMatch(word -> word.contains("{file}"))) {
            command.add("{file}");
        }
        return greet(scratch.start(toolchain.name(), command, driver, Child.Streams.CONTROLLED));
    }

    private String source() {
        return switch (toolchain.name()) {
            case "python" -> "driver.py";
            case "javascript" -> "driver.cjs";
            default -> "driver.sh";
        };
    }

    @Override
    Path file(Step step) {
        return scratch.code().resolve("block" + step.number() + "." + toolchain.extension());
    }

    @Override
    Optional<Ending> prepare(Step step, Output output) throws IOException {
        Files.writeString(file(step), step.code());
        return Optional.empty();
    }

    /** A shell's own complaint says more than its exit status, and knows the line of a syntax error. */
    @Override
    public Ending run(Step step, Output output) throws IOException, InterruptedException {
        Ending ending = super.run(step, output);
        boolean failed =
                ending instanceof Ending.Failed || (ending instanceof Ending.Exited exited && exited.status() != 0);
        if (!failed || !toolchain.name().equals("bash")) {
            return ending;
        }
        int known = ending instanceof Ending.Failed failure ? failure.line() : 0;
        Matcher complaint = Pattern.compile(Pattern.quote(file(step).toString()) + ": line (\\d{1,9}): ([^`].*)")
                .matcher(output.text());
        while (complaint.find()) {
            int line = Integer.parseInt(complaint.group(1));
            if (known == 0 || known == line) {
                ending = new Ending.Failed(line, complaint.group(2));
            }
        }
        return ending;
    }
}
