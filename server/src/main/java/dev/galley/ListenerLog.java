package dev.galley;

import dev.galley.diagnostic.ActivityLog;
import dev.galley.diagnostic.Problem;
import dev.galley.export.backend.OutputLog;
import dev.galley.support.Progress;

/** Passes the engine's log messages and progress on to the caller's listener. */
record ListenerLog(GalleyListener listener) implements ActivityLog {
    OutputLog forOutputs() {
        return new OutputLog(this::progress, this, listener::backendLog);
    }

    Progress progress(String step) {
        return (done, total) -> listener.progress(step, done, total);
    }

    @Override
    public void info(String line) {
        listener.info(line);
    }

    @Override
    public void note(String advice) {
        listener.note(advice);
    }

    @Override
    public void warning(String risk) {
        listener.warning(risk);
    }

    @Override
    public void problem(Problem problem) {
        listener.diagnostic(new Diagnostic(problem));
    }

    @Override
    public void fault(Throwable fault) {
        listener.fault(fault);
    }
}
