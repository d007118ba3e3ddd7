window.galleySource = {"path":"src/broken.md","text":"# Broken\n\n{{#include READNE.md}}\n"};
