window.galleySource = {"path":"text/glossary.md","text":"# Glossary\n\nEbb\n: The falling tide.\n"};
