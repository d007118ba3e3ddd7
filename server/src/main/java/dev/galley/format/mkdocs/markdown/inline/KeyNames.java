package dev.galley.format.mkdocs.markdown.inline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that {@code pymdownx.keys} knows. */
final class KeyNames {
    /**
     * Each entry is a key's name, then its other names, then after {@code =} its label if that is not the name with
     * capitals and spaces.
     */
    private static final String KEYS = """
            space spc; backslash=\\; bar pipe=|; brace-left open-brace={; brace-right close-brace=}; colon=:; comma=,
            bracket-left open-bracket=[; bracket-right close-bracket=]; double-quote dblquote="; single-quote='
            equal==; exclam exclamation=!; grave grave-accent=`; greater greater-than gt=>; less less-than lt=<
            minus hyphen=-; period=.; plus=+; question question-mark=?; slash=/; tilde=~; underscore=_; semicolon=;
            arrow-up up=Up; arrow-down down=Down; arrow-left left=Left; arrow-right right=Right; home; end
            page-up pg-up prior; page-down page-dn pg-dn next; backspace back bksp; delete del=Del; insert ins=Ins
            tab tabulator; backtab bktab=Back Tab; break cancel; caps-lock capital cplk; clear clr; eject; help
            enter return; escape esc=Esc; print-screen prtsc; scroll-lock scroll; context-menu apps menu=Menu
            num-asterisk multiply=Num *; num-clear; num-delete num-del=Num Del; num-equal=Num =; num-lock numlk
            num-minus subtract=Num -; num-plus add=Num +; num-separator decimal separator=Num .; num-enter
            num-slash divide=Num /; alt; alt-graph altgr=AltGr; command cmd=Cmd; control ctrl=Ctrl; function fn=Fn
            meta; option opt; shift; super; windows win=Win; left-alt lalt; right-alt ralt; left-meta lmeta
            right-meta rmeta; left-shift lshift; right-shift rshift; left-super lsuper; right-super rsuper
            left-command lcommand lcmd left-cmd; right-command rcommand rcmd right-cmd
            left-control lcontrol lctrl left-ctrl=Left Ctrl; right-control rcontrol rctrl right-ctrl=Right Ctrl
            left-option loption lopt left-opt; right-option roption ropt right-opt
            left-windows lwindows lwin left-win=Left Win; right-windows rwindows rwin right-win=Right Win
            browser-back; browser-favorites favorites; browser-forward forward; browser-home; browser-stop
            browser-refresh refresh; browser-search search; mail launch-mail; media launch-media
            media-next-track next-track=Next Track; media-prev-track prev-track=Previous Track; media-stop stop=Stop
            media-pause pause=Pause; media-play play=Play; media-play-pause play-pause=Play/Pause
            volume-down vol-down; volume-up vol-up; volume-mute vol-mute mute=Mute
            copy; print; reset; select; sleep; zoom; power; fingerprint; left-button lbutton; right-button rbutton
            middle-button mbutton; x-button1 xbutton1=X Button 1; x-button2 xbutton2=X Button 2
            """;

    private static final Pattern REGULAR = Pattern.compile("[a-z\\d]|num\\d|f(?:[1-9]|1\\d|2[0-4])");
    private static final Map<String, NamedKey> BY_NAME = parse();

    /** A key with the name that its class has. */
    record NamedKey(String name, String label) {}

    private KeyNames() {}

    static @Nullable NamedKey find(String name) {
        return REGULAR.matcher(name).matches()
                ? new NamedKey(name, capitalize(name.replace("num", "num-")))
                : BY_NAME.get(name);
    }

    private static Map<String, NamedKey> parse() {
        Map<String, NamedKey> byName = new HashMap<>();
        for (String entry : List.of(KEYS.split("; |\n"))) {
            String[] namesAndLabel = entry.split("=", 2);
            List<String> names = List.of(namesAndLabel[0].split(" "));
            NamedKey key =
                    new NamedKey(names.get(0), namesAndLabel.length > 1 ? namesAndLabel[1] : capitalize(names.get(0)));
            names.forEach(name -> byName.put(name, key));
        }
        return Map.copyOf(byName);
    }

    private static String capitalize(String name) {
        return Stream.of(name.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }
}
