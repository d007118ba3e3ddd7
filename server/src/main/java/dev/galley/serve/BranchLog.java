package dev.galley.serve;

import dev.galley.source.Problem;
import java.util.function.Supplier;

/** A branch's lines, under its name. Only the default branch's problems are printed; the others' show in their pages. */
record BranchLog(Supplier<String> name, boolean isDefault, Log log) implements Log {
    @Override
    public void say(String line) {
        log.say(name.get() + ": " + line);
    }

    @Override
    public void problem(Problem problem) {
        if (isDefault) {
            log.problem(problem);
        }
    }

    @Override
    public void fault(Throwable fault) {
        log.fault(fault);
    }
}
