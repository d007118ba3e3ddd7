package dev.galley.run.jshell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** An execution engine for JShell that executes nothing, and records the classes and calls that it is given. */
final class RecordingExecutionControl implements ExecutionControl, ExecutionControlProvider {
    private final Map<String, byte[]> classes = new HashMap<>();
    private final List<Invocation> invocations = new ArrayList<>();

    record Invocation(String type, String method) {}

    Map<String, byte[]> takeClasses() {
        Map<String, byte[]> taken = new HashMap<>(classes);
        classes.clear();
        return taken;
    }

    List<Invocation> takeInvocations() {
        List<Invocation> taken = List.copyOf(invocations);
        invocations.clear();
        return taken;
    }

    @Override
    public String name() {
        return "galley";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
        return this;
    }

    @Override
    public void load(ClassBytecodes[] loaded) {
        for (ClassBytecodes type : loaded) {
            classes.put(type.name(), type.bytecodes());
        }
    }

    /** Refuses, which makes JShell compile the snippet again under another class name. */
    @Override
    public void redefine(ClassBytecodes[] redefined) throws NotImplementedException {
        throw new NotImplementedException("redefine");
    }

    @Override
    public String invoke(String type, String method) {
        invocations.add(new Invocation(type, method));
        return "";
    }

    @Override
    public String varValue(String type, String name) throws NotImplementedException {
        throw new NotImplementedException("varValue");
    }

    @Override
    public void addToClasspath(String path) throws NotImplementedException {
        throw new NotImplementedException("addToClasspath");
    }

    @Override
    public Object extensionCommand(String command, Object argument) throws NotImplementedException {
        throw new NotImplementedException(command);
    }

    @Override
    public void stop() {}

    @Override
    public void close() {}
}
