package dev.galley.watch;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Recognises the names of editors' temporary files. A match delays the report of a path, but never suppresses it. */
final class EditorFiles {
    private static final Pattern TEMPORARY = Pattern.compile("""
              .*~                                   # backups
            | .*\\.(bak|tmp|temp|lock)
            | .*\\.tmp[.-][\\w.-]*\\d[\\w-]*        # name.tmp.1234
            | \\..*\\.sw[a-px] | 4913               # Vim's swap files and its write test
            | \\.\\#.* | \\#.*\\#                   # Emacs
            | .*___jb_(tmp|old|bak)___              # JetBrains
            | \\.goutputstream-.*                   # GNOME
            | .*\\.(kate-swp|crswap)                # Kate, Chromium
            | \\.~lock\\..*                         # LibreOffice
            | sed[A-Za-z0-9]{4,6}                   # sed -i
            """, Pattern.COMMENTS);

    private EditorFiles() {}

    static boolean isTemporary(Path path) {
        Path name = path.getFileName();
        return name != null && TEMPORARY.matcher(name.toString()).matches();
    }
}
