package dev.galley.serve.branch;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import java.util.function.Supplier;

/**
 * Prefixes a branch's log lines with its name. Only the default branch's problems are logged; the problems of other
 * branches show in their pages.
 */
record BranchLog(Supplier<String> name, boolean isDefault, ActivityLog log) implements ActivityLog {
    @Override
    public void info(String line) {
        log.info(name.get() + ": " + line);
    }

    @Override
    public void note(String advice) {
        log.note(advice);
    }

    @Override
    public void warning(String risk) {
        log.warning(risk);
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
