package dev.galley.nimibook.chapter;

import dev.galley.format.nimibook.syntax.ConstantEvaluator;
import dev.galley.format.nimibook.syntax.NimImport;
import dev.galley.format.nimibook.syntax.NimImport.ImportedModule;
import dev.galley.format.nimibook.syntax.NimRoutine;
import dev.galley.format.nimibook.syntax.NimStatement;
import dev.galley.nimibook.files.ModuleResolver;
import dev.galley.nimibook.files.NimFile;
import dev.galley.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts the imports of one page. nimib, and each module of the book's that uses nimib, is left out of the chapter.
 * The routines of such a module are recorded, so that the page may still call those that only add text.
 */
final class ImportConverter {
    private final NimFile page;
    private final ModuleResolver modules;
    private final RunnableCode code;
    private final BookRoutines routines;
    private final ConstantEvaluator globals;
    private final Set<Path> omittedModules = new HashSet<>();
    private final List<NimFile> keptModules = new ArrayList<>();

    /** Why the page cannot run code without the modules that are left out, or null if it can. */
    private @Nullable UnconvertibleException unknownNames;

    ImportConverter(
            NimFile page, ModuleResolver modules, RunnableCode code, BookRoutines routines, ConstantEvaluator globals) {
        this.page = page;
        this.modules = modules;
        this.code = code;
        this.routines = routines;
        this.globals = globals;
    }

    /** The statement without the modules that need nimib; empty if no module is left. */
    String convert(NimImport imports) throws UnconvertibleException {
        List<ImportedModule> kept = new ArrayList<>();
        int line = imports.statement().line();
        for (ImportedModule module : imports.modules()) {
            List<NimFile> closure = closureOf(module);
            if (closure.stream().anyMatch(NimibNames::isUsedBy)) {
                for (NimFile file : closure) {
                    omit(file, line);
                }
                if (imports.statement().has(0, "include") || hasUnlistedNames(closure.get(0))) {
                    mayDefineAnyName(module, line);
                }
            } else if (module.isPartOfNimib()) {
                mayDefineAnyName(module, line);
            } else if (!module.isNimib()) {
                kept.add(module);
                keptModules.addAll(closure);
            }
        }
        return imports.codeFor(kept);
    }

    /** Whether code can use the module without a name that the module declares, as through an enum or an operator. */
    private static boolean hasUnlistedNames(NimFile module) {
        return module.code().children().stream()
                .anyMatch(statement ->
                        statement.startsWithAny("export", "include", "type", "converter", "method", "iterator")
                                || statement.declaredNames().stream().anyMatch(name -> name.startsWith("`")));
    }

    private List<NimFile> closureOf(ImportedModule module) {
        return modules.find(page, module).map(modules::closureOf).orElse(List.of());
    }

    private void mayDefineAnyName(ImportedModule module, int line) {
        unknownNames = new UnconvertibleException(line, "its code may use " + module.path() + ", which needs nimib");
    }

    private void omit(NimFile module, int line) throws UnconvertibleException {
        if (!omittedModules.add(module.file())) {
            return;
        }
        ConstantEvaluator constants = globals.nested();
        constants.define(ConstantEvaluator.SOURCE_FILE, module.file().toString());
        for (NimStatement statement : module.code().children()) {
            constants.recordConstants(statement);
            statement.declaredNames().forEach(code::markUnavailable);
            Optional<NimRoutine> routine = NimRoutine.of(statement);
            routine.ifPresent(found -> routines.add(found, module.file(), constants));
            boolean onlyDeclares = routine.isPresent()
                    || statement.tokens().isEmpty()
                    || statement.startsWithAny("import", "from", "include", "export", "type", "{")
                    || (statement.startsWithAny("const", "let", "var") && !routines.mayChangeBlocks(statement));
            if (!onlyDeclares) {
                throw new UnconvertibleException(
                        line, FileNames.name(module.file()) + " uses nimib, and runs code when it is imported");
            }
        }
    }

    /** The book's modules that the chapter's code imports. Throws if the code may need a module that is left out. */
    List<NimFile> keptModules() throws UnconvertibleException {
        if (unknownNames != null) {
            throw unknownNames;
        }
        for (NimImport imports : code.imports()) {
            for (ImportedModule module : imports.modules()) {
                List<NimFile> closure = closureOf(module);
                if (closure.stream().anyMatch(NimibNames::isUsedBy)) {
                    throw new UnconvertibleException(imports.statement().line(), module.path() + " needs nimib");
                }
                keptModules.addAll(closure);
            }
        }
        return keptModules;
    }
}
