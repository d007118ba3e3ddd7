/** The build puts the function of follow-redirect.js here. */
declare const FOLLOW_REDIRECT: (
  moved: Map<string, string>,
  page: string | URL,
  rest: string | null,
) => void;

// The server puts a JSON value in place of each name that starts with a dollar sign.

/** Pairs of a decoded fragment and its destination. */
declare const $MOVED_FRAGMENTS: [string, string][];
/** Where the page as a whole has moved to. */
declare const $DESTINATION: string;
/** The link from the script to its page. */
declare const $PAGE: string;
