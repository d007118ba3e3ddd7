// Scripts that Nim has compiled use the same names, so each has a scope of its own.
((document, galleyShare) => {
// The compiled code goes here.
})(
  // The print page holds every chapter and adds a suffix to repeated ids, so there a script searches its own chapter.
  ((chapter) => {
    if (!chapter) return document;
    const ownId = (id) =>
      chapter.contains(document.getElementById(id))
        ? id
        : ([...chapter.querySelectorAll("[id]")].find((element) => element.id.replace(/-\d+$/, "") === id)?.id ?? id);
    const ownIds = (selector) => selector.replace(/#([\w-]+)/g, (_, id) => `#${ownId(id)}`);
    const searches = {
      getElementById: (id) => document.getElementById(ownId(id)),
      getElementsByClassName: (name) => chapter.getElementsByClassName(name),
      querySelector: (selector) => chapter.querySelector(ownIds(selector)) ?? document.querySelector(selector),
      querySelectorAll: (selector) => chapter.querySelectorAll(ownIds(selector)),
    };
    return new Proxy(document, {
      get: (page, name) => searches[name] ?? (typeof page[name] === "function" ? page[name].bind(page) : page[name]),
      set: (page, name, value) => Reflect.set(page, name, value),
    });
  })(document.currentScript?.closest(".print-chapter")),
  // Makes a name global, for the page's HTML and for other scripts.
  (name, get, set) => {
    try {
      const value = get();
      if (typeof value === "function") window[name] = value;
      else if (value === undefined) Object.defineProperty(window, name, { get, set, configurable: true });
    } catch {
      // The name is local to a function, or the browser has reserved it.
    }
  },
);
