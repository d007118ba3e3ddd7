// The script that a page loads if some of its fragments have moved.
// @ts-expect-error: currentScript is always this script's own element, which has a src.
FOLLOW_REDIRECT(new Map($MOVED_FRAGMENTS), new URL($PAGE, document.currentScript.src), null);
