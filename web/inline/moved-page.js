// The script of the page that takes the place of one that has moved.
FOLLOW_REDIRECT(new Map($MOVED_FRAGMENTS), location.href, $DESTINATION);
