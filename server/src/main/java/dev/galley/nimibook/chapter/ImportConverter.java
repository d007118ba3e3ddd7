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

/**
 * Converts the imports of one page. nimib, and each module of the book's that uses nimib, is left out of the chapter.
 * The routines of such a module are recorded, so that the page may still call those that only add text.
 */
final class ImportConverter {
    private final NimFile page;
    private final ModuleResolver modules;
    private final BookRoutines routines;
    private final ConstantEvaluator globals;
    private final Set<Path> recordedModules = new HashSet<>();

    ImportConverter(NimFile page, ModuleResolver modules, BookRoutines routines, ConstantEvaluator globals) {
        this.page = page;
        this.modules = modules;
        this.routines = routines;
        this.globals = globals;
    }

    /** The statement without the modules that need nimib; empty if no module is left. */
    String convert(NimImport imports) throws UnconvertibleException {
        List<ImportedModule> kept = new ArrayList<>();
        for (ImportedModule module : imports.modules()) {
            List<NimFile> closure = closureOf(module);
            if (closure.stream().anyMatch(NimibNames::isUsedBy)) {
                for (NimFile file : closure) {
                    recordRoutines(file, imports.statement().line());
                }
            } else if (!module.isNimib()) {
                kept.add(module);
            }
        }
        return imports.codeFor(kept);
    }

    /** Throws if the page imports a module that is left out and whose names, unlike nimib's own, are not known. */
    void checkNoneIsOmitted() throws UnconvertibleException {
        for (NimImport imports : NimImport.allIn(page.code())) {
            for (ImportedModule module : imports.modules()) {
                if (module.isPartOfNimib() || closureOf(module).stream().anyMatch(NimibNames::isUsedBy)) {
                    throw new UnconvertibleException(
                            imports.statement().line(), "its code may use " + module.path() + ", which needs nimib");
                }
            }
        }
    }

    /** Whether the page imports a module that is not the book's, and so may add blocks in ways that cannot be read. */
    boolean mayImportPackage() {
        return NimImport.allIn(page.code()).stream()
                .flatMap(imports -> imports.modules().stream())
                .anyMatch(module -> !module.isNimib()
                        && !module.path().startsWith("std/")
                        && closureOf(module).isEmpty());
    }

    private List<NimFile> closureOf(ImportedModule module) {
        return modules.find(page, module).map(modules::closureOf).orElse(List.of());
    }

    private void recordRoutines(NimFile module, int line) throws UnconvertibleException {
        if (!recordedModules.add(module.file())) {
            return;
        }
        ConstantEvaluator constants = globals.nested();
        constants.define(ConstantEvaluator.SOURCE_FILE, module.file().toString());
        for (NimStatement statement : module.code().children()) {
            constants.recordConstants(statement);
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
}
